import { unmasked } from '../expression/unmasked.js';

export type Declaration = [name: string, value: string];

export const IMPORTANT = /!\s*important\s*$/i;

const longhands = new Map<string, string[]>();

/** The properties that setting this one changes. */
export function longhandsOf(name: string): string[] {
  if (name.startsWith('--')) return [name];
  if (!longhands.has(name)) {
    const { style } = unmasked(document).createElement('p');
    style.setProperty(name, 'initial');
    if (!style.length) return [];
    longhands.set(name, [...style]);
  }
  return longhands.get(name)!;
}
