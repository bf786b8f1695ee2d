import { fail } from '../store/diagnostics.js';

const MODIFIERS = ['ctrl', 'alt', 'meta', 'shift'];
const ALIASES: Record<string, string> = { control: 'ctrl', cmd: 'meta', esc: 'escape', ' ': 'space' };

const keyName = (name = ''): string => ALIASES[name.toLowerCase()] ?? name.toLowerCase();

/** Compiles a shortcut such as `Ctrl+Shift+S`. `Mod` is Command on Apple's systems, and Ctrl elsewhere. */
export function compileShortcut(shortcut: string): (event: KeyboardEvent) => boolean {
  const mod = /Mac|iP/.test(navigator.platform) ? 'meta' : 'ctrl';
  const held = shortcut
    .replace(/\bmod\b/i, mod)
    .split(/\+(?!$)/)
    .map(keyName);
  const key = held.pop()!;
  for (const name of held) if (!MODIFIERS.includes(name)) fail('syntax', `"${name}" is no modifier key.`);
  // Which marks need Shift depends on the keyboard.
  const ignored = /^\P{L}$/u.test(key) && !held.includes('shift') ? 'shift' : key;
  return (event) => {
    const typed = keyName(event.key);
    // A non-Latin layout, or Option on a Mac, types another letter. The key's position stands in for it.
    const goesByPosition = typed === 'unidentified' || (held.length > 0 && typed > '~');
    return (
      (typed === key || (goesByPosition && keyName(event.code.replace('Key', '')) === key)) &&
      MODIFIERS.every((name) => name === ignored || event[`${name}Key` as 'altKey'] === held.includes(name))
    );
  };
}
