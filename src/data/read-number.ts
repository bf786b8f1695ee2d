import { refuse } from './load-error.js';

const ADVICE = "Name the file's locale, such as locale: 'en' or 'de'.";

/** Turns a locale's own digits into 0 to 9, and drops the direction marks that come with them. */
export function digitReader(locale: string | undefined): (text: string) => string {
  const digits = [...(9876543210).toLocaleString(locale ?? 'en', { useGrouping: false })].reverse();
  return (text) =>
    text.replace(/[^ -~]/gu, (sign) => {
      if (digits.includes(sign)) return `${digits.indexOf(sign)}`;
      return /[！-～]/.test(sign) ? sign.normalize('NFKC') : sign.replace(/\p{Cf}/u, '');
    });
}

/** With no locale, reads only what JavaScript writes. `expectCommas` says that a point may group digits. */
export function numberReader(locale: string | undefined, expectCommas: boolean): (text: string) => number {
  const toDigits = digitReader(locale);
  const parts = new Intl.NumberFormat(locale ?? 'en').formatToParts(1234567.5);
  const [decimal, group] = ['decimal', 'group'].map((type) => parts.find((part) => part.type === type)?.value ?? ' ');
  const groups = `[\\s'’${locale ? group : ''}]`;
  const whole = `\\d*|[1-9]\\d{0,2}(?:${groups}\\d{2,3})*${groups}\\d{3}`;
  const pattern = new RegExp(`^([+-]?)(${whole})(?:[${decimal}](\\d*))?(?:e([+-]?\\d+))?\\s*(%?)$`, 'i');
  return (text) => {
    const bare = toDigits(text)
      .replace(/\s*\p{Sc}\s*/u, '')
      .replace(/[−–]/, '-')
      // Accountants' ways to write a negative amount.
      .replace(/^\((.*)\)$|^(.*)-$/, '-$1$2');
    const [, sign, digits = '', fraction = '', exponent = 0, percent] = pattern.exec(bare) ?? [];
    if (!digits && !fraction) {
      if (!/^-?\d[\d\s.,]*$/.test(bare)) refuse('value', 'is no number. Correct the cell, or empty it.');
      refuse('value', `is no number ${locale ? `in the locale ${locale}` : 'as JavaScript writes it'}. ${ADVICE}`);
    }
    if (!locale && expectCommas && /^-?[1-9]\d{0,2}\.\d{3}$/.test(bare)) {
      refuse('ambiguous', `could have a decimal point or a thousands separator. ${ADVICE}`);
    }
    const number = +`${sign}${digits.replace(/\D/g, '')}.${fraction}e${+exponent - (percent ? 2 : 0)}`;
    if (!isFinite(number) || (!fraction && !exponent && !percent && !Number.isSafeInteger(number))) {
      refuse('value', 'has more digits than a number can hold. Leave the column as text.');
    }
    return number;
  };
}
