const ALIASES: Record<string, string> = { control: 'ctrl', cmd: 'meta', esc: 'escape', space: ' ', del: 'delete' };

/** While an input method composes, Enter and Escape are its own. Safari ends the composition first, and says 229. */
export const isComposing = (event: Event): boolean =>
  (event as KeyboardEvent).isComposing || (event as KeyboardEvent).keyCode === 229;

/** Compiles a shortcut such as `Ctrl+Shift+S`. `Mod` is Command on Apple's systems, and Ctrl elsewhere. */
export function compileShortcut(shortcut: string): (event: KeyboardEvent) => boolean {
  const mod = /Mac|iP/.test(navigator.platform) ? 'meta' : 'ctrl';
  const names = shortcut.toLowerCase().split(/\+(?!$)/);
  const modifiers = names.map((name) => (name === 'mod' ? mod : (ALIASES[name] ?? name)));
  const key = modifiers.pop()!;
  // Which marks need Shift depends on the keyboard.
  const checked = ['ctrl', 'alt', 'meta', ...(/^[^\p{L} ]$/u.test(key) && !names.includes('shift') ? [] : ['shift'])];
  return (event) => {
    const typed = event.key?.toLowerCase();
    // A non-Latin layout, or Option on a Mac, types another letter. The key's position stands in for it.
    const matches = typed === key || (modifiers.length > 0 && typed > '~' && event.code === 'Key' + key.toUpperCase());
    return matches && checked.every((name) => event[`${name}Key` as 'altKey'] === modifiers.includes(name));
  };
}
