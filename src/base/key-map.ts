import { isComposing } from '../binding/keys.js';
import { isRightToLeft } from './attributes.js';

/**
 * What one key does. A key is named as `KeyboardEvent.key` names it, after its modifiers:
 *
 *     'Enter'                 with no modifier
 *     'Mod-a', 'Alt-ArrowUp'  the modifiers are Mod (Ctrl or Command), Alt and Shift
 *     'Mod?-Shift?-Home'      with or without these
 *     'Any-Escape'            whatever is held
 *     'ArrowForward'          the right arrow, or the left where text runs right to left; also 'ArrowBack'
 *     'Space'
 *     '+'                     a digit or mark, with or without Shift, since keyboards differ in which need it
 *     'Character'             any key that types one character, Space included
 */
export interface KeyBinding<Context = void> {
  key: string | readonly string[];
  /** While this is false, the binding is passed over. */
  when?(context: Context, event: KeyboardEvent): unknown;
  /** Returns false to leave the key to the later bindings, and then to the browser. */
  run(context: Context, event: KeyboardEvent): boolean | void;
}

/** The first binding that handles a key wins. Features are combined by joining their lists. */
export type KeyMap<Context = void> = readonly KeyBinding<Context>[];

export const hasCommandKey = (event: KeyboardEvent | MouseEvent): boolean => event.ctrlKey || event.metaKey;

/** AltGr, which types characters, reports both Ctrl and Alt. */
const typesCharacter = ({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean =>
  [...key].length === 1 && !metaKey && ctrlKey === altKey;

function isKey(name: string, event: KeyboardEvent): boolean {
  const { key, code } = event;
  if (name === 'Space') return key === ' ';
  // WebKit on Linux has no name for the key of Shift+Tab.
  if (name === 'Tab') return code === 'Tab';
  if (name === 'ArrowForward' || name === 'ArrowBack') {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return false;
    const forward = isRightToLeft(event.currentTarget as Element) ? 'ArrowLeft' : 'ArrowRight';
    return (key === forward) === (name === 'ArrowForward');
  }
  if (!/^[a-z]$/.test(name)) return key === name;
  // On a keyboard that has no Latin letters, the key's position stands in for the letter.
  return key.toLowerCase() === name || (key > '~' && code === `Key${name.toUpperCase()}`);
}

function matches(pattern: string, event: KeyboardEvent): boolean {
  if (pattern === 'Character') return typesCharacter(event);
  const modifiers = pattern.split(/-(?!$)/);
  const name = modifiers.pop()!;
  if (!isKey(name, event)) return false;
  if (modifiers.includes('Any')) return true;
  if (/^[^a-z]$/.test(name)) modifiers.push('Shift?');
  const fits = (modifier: string, isHeld: boolean): boolean =>
    modifiers.includes(`${modifier}?`) || modifiers.includes(modifier) === isHeld;
  return fits('Mod', hasCommandKey(event)) && fits('Alt', event.altKey) && fits('Shift', event.shiftKey);
}

/**
 * Offers a `keydown` event to each binding in turn. If one handles it, prevents the default and returns true.
 * Call it from the listener: the text direction is that of the element that listens.
 */
export function runKeyMap<Context>(keyMap: KeyMap<Context>, event: KeyboardEvent, context: Context): boolean {
  // Autofill sends an event with no key, and an input method keeps the keys that it composes with.
  if (!event.key || isComposing(event)) return false;
  for (const binding of keyMap) {
    if (![binding.key].flat().some((pattern) => matches(pattern, event))) continue;
    if (binding.when && !binding.when(context, event)) continue;
    if (binding.run(context, event) === false) continue;
    event.preventDefault();
    return true;
  }
  return false;
}
