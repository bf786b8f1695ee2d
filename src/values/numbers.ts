import { plainDigits } from './digits.js';

/**
 * Reads a number as people type it in the format's locale. Gives null for empty text, and undefined for text that is
 * no number or could be misread: "1.5" is never fifteen.
 */
export function parseNumber(typed: unknown, format: Intl.NumberFormat): number | null | undefined {
  const { style, currency = '', locale } = format.resolvedOptions();
  const scale = style === 'percent' ? 'e-2' : '';
  if (typeof typed === 'number') return typed;
  let text = plainDigits(String(typed ?? '')).trim();
  if (!text) return null;

  // A locale may group money otherwise than plain numbers.
  let groupsWithDots = (1e6).toLocaleString(locale).includes('.');
  for (const { type, value } of format.formatToParts(1e6)) {
    if (/^(currency|unit|percentSign)$/.test(type)) text = text.replace(plainDigits(value), '');
    if (type === 'group') groupsWithDots = value === '.';
  }
  text = text
    .replace(currency, '')
    .replace(scale ? '%' : /\p{Sc}/u, '')
    .replace(/^\((.*)\)$|[−–]/, '-$1');

  // Where a dot cannot be a group mark, it is taken for the decimal mark that a numeric keypad types.
  const decimalMark = groupsWithDots ? ',' : (1.5).toLocaleString(locale).includes(',') ? /[,.]/ : /[.٫]/;
  const [whole, fraction = '', extra] = text.trim().split(decimalMark);
  const isWellGrouped = /^[+-]? ?(\d*|[1-9]\d{0,2}([.,'’٬ ]\d{2,3})*[.,'’٬ ]\d{3})$/.test(whole);
  const value = +`${whole.replace(/[^\d-]/g, '')}.${fraction}${scale}`;
  if (isWellGrouped && extra === undefined && !/\D/.test(fraction) && isFinite(value)) return value;
}
