import { fileURLToPath } from 'node:url';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { isFile, readText } from './files.js';

export interface Member {
  /** Missing for an attribute that has no property. */
  property?: string;
  attribute?: string;
  /** As it is written in the source. */
  type?: string;
  readonly?: boolean;
  twoWay?: boolean;
}

/** One of the kit's elements. */
export interface KitElement {
  tag: string;
  className: string;
  module: string;
  /** Whether the class takes the type of its items. */
  isGeneric: boolean;
  members: Member[];
}

interface Entry {
  name: string;
  kind?: string;
  type?: { text: string };
  readonly?: boolean;
  /** The events that announce a change, for a two-way property. */
  twoWay?: string[];
  fieldName?: string;
}

interface Manifest {
  modules: {
    path: string;
    declarations: { name: string; tagName?: string; members?: Entry[]; attributes?: Entry[] }[];
  }[];
}

/** Where one of the package's own modules lies. */
export const kitModule = (path: string): string => join(fileURLToPath(new URL('../..', import.meta.url)), path);

/**
 * The file that has a module's types: its declarations, or its source in a checkout. An entry of `paths` has to name
 * this file, since the compiler takes a `.js` there at its word, and gives all that it exports the type `any`.
 */
export function kitTypes(path: string): string {
  const extension = isFile(kitModule('src/index.d.ts')) ? '.d.ts' : '.ts';
  return kitModule(path + extension);
}

function toMembers(members: Entry[], attributes: Entry[]): Member[] {
  const fields = members.filter(({ kind }) => kind === 'field');
  const bare = attributes.filter(({ fieldName }) => !fields.some(({ name }) => name === fieldName));
  return [
    ...fields.map(({ name, type, readonly, twoWay }) => ({
      property: name,
      attribute: attributes.find(({ fieldName }) => fieldName === name)?.name.toLowerCase(),
      type: type?.text,
      readonly,
      twoWay: !!twoWay,
    })),
    ...bare.map(({ name, type }) => ({ attribute: name, type: type?.text })),
  ];
}

/** The kit's elements by tag, from the manifest that ships with it. */
export function readKitElements(): Map<string, KitElement> {
  const file = createRequire(import.meta.url).resolve('bindwell/custom-elements.json');
  const elements = new Map<string, KitElement>();
  for (const { path, declarations } of (JSON.parse(readText(file)) as Manifest).modules) {
    for (const { name, tagName: tag, members = [], attributes = [] } of declarations) {
      const module = kitModule(path.replace(/^dist\//, ''));
      const isGeneric = members.some(({ type }) => /\bItem\b/.test(type?.text ?? ''));
      if (tag) elements.set(tag, { tag, className: name, module, isGeneric, members: toMembers(members, attributes) });
    }
  }
  return elements;
}

export const hasProperty = (element: KitElement | undefined, name: string): boolean =>
  !!element?.members.some(({ property }) => property === name);
