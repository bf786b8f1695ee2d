/** Rewrites the digits of any script as 0 to 9, and drops invisible direction marks. */
export const plainDigits = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, (digit) => {
      // Unicode keeps each script's digits in a run that starts at zero.
      let value = 0;
      while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - value - 1))) value++;
      return String(value % 10);
    });
