/** While an input method composes, Enter and Escape are its own. Safari ends the composition first, and says 229. */
export const isComposing = (event: Event): boolean =>
  (event as KeyboardEvent).isComposing || (event as KeyboardEvent).keyCode === 229;
