/** Made once, since it is tried on every item. */
const BEYOND_ASCII = /[^ -~]/;

/** Text without case and accents. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  // Taking a character apart can give capitals again, as ℃ does.
  return BEYOND_ASCII.test(lower) ? lower.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase() : lower;
}
