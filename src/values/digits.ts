const BEYOND_ASCII = /[^ -~]/;

function digitValue(digit: string): number {
  // Unicode keeps each script's digits in a run that starts at zero.
  let distance = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - distance - 1))) distance++;
  return distance % 10;
}

/** Rewrites the digits of any script as 0 to 9 and wide forms as narrow ones, and drops invisible direction marks. */
export function plainDigits(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text;
  return (
    text
      // Superscripts and fractions stay, or 5² would become 52.
      .replace(/\P{No}+/gu, (run) => run.normalize('NFKC'))
      .replace(/\p{Cf}/gu, '')
      .replace(/(?![0-9])\p{Nd}/gu, (digit) => String(digitValue(digit)))
  );
}
