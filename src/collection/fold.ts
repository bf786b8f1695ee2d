/** Made once, since it is tried on every item. */
const BEYOND_ASCII = /[^ -~]/;

/** Text without case and accents. */
export const fold = (text: string): string =>
  BEYOND_ASCII.test(text) ? text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase() : text.toLowerCase();
