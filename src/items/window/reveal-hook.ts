import { sharedKey } from '../../store/shared.js';

/**
 * Runs in place of each scroll to an item, and does the scroll by calling `reveal`, once or several times. It is for a
 * framework that fills rows late. It lies on the element under a key that every copy of the kit agrees on.
 */
export type RevealHook = (reveal: () => void) => void;

export const REVEAL_HOOK = /* @__PURE__ */ sharedKey('revealHook');
