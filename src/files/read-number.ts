import { isCurrency } from '../values/currencies.js';
import { toExactNumber } from '../values/decimals.js';
import {
  isPercentSign,
  isPlainDecimal,
  moneyNotationsIn,
  notationIn,
  splitAmount,
  toDecimal,
  type Decimal,
  type Notation,
} from '../values/number-text.js';
import { refuse } from './load-error.js';

const ADVICE = "Name the file's locale, such as locale: 'en' or 'de'.";
const JAVASCRIPT: Notation = { decimal: '.', group: '' };

/** With no locale, reads only what JavaScript writes. `expectCommas` says that a point may group digits. */
export function numberReader(locale: string | undefined, expectCommas: boolean): (text: string) => number {
  const plain = locale ? notationIn(locale) : JAVASCRIPT;
  const money = locale ? moneyNotationsIn(locale) : [];
  const readsAsJavaScript = plain.decimal === '.' && (!!locale || !expectCommas);
  const isGerman = /^(de|gsw)\b|-(CH|LI)\b/i.test(locale ?? '');

  function readDecimal(text: string): Decimal {
    const amount = splitAmount(text);
    const isPercent = !!amount && isPercentSign(amount.label);
    if (!amount || (amount.label && !isPercent && !isCurrency(amount.label, locale))) {
      refuse('value', 'is no number. Correct the cell, or empty it.');
    }
    if (!locale && expectCommas && /^[1-9]\d{0,2}\.\d{3}$/.test(amount.digits) && !amount.exponent) {
      refuse('ambiguous', `could have a decimal point or a thousands separator. ${ADVICE}`);
    }
    if (isGerman && /[-–—][.,]\d\d(?!\d)/.test(text)) {
      refuse('ambiguous', 'has a dash that could be a minus or a zero. Write it as 0.50 or -0.50 would be written.');
    }
    for (const notation of [plain, ...money]) {
      const decimal = toDecimal(amount, notation, isPercent ? -2 : 0);
      if (decimal !== undefined) return decimal;
    }
    refuse('value', `is no number ${locale ? `in the locale ${locale}` : 'as JavaScript writes it'}. ${ADVICE}`);
  }

  return (text) =>
    toExactNumber(readsAsJavaScript && isPlainDecimal(text) ? text : readDecimal(text)) ??
    refuse('value', 'has more digits than a number can hold. Leave the column as text.');
}
