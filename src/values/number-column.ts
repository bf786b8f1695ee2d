import { isCurrency, isWellKnownCurrency } from './currencies.js';
import {
  DECIMAL_COMMA,
  DECIMAL_POINT,
  isPercentSign,
  isPlainDecimal,
  notationIn,
  splitAmount,
  toDecimal,
  type Amount,
  type Decimal,
} from './number-text.js';

/** How a column's text writes numbers. */
export interface NumberTextReading {
  /** Equal ids read alike. */
  id: string;
  /** The texts that are no numbers in this reading. */
  misfits: string[];
  decimalOf(text: string): Decimal | undefined;
}

/** Text that is 1.234 with a decimal point and 1234 with a decimal comma. */
const TWO_WAYS = /^-?[1-9]\d{0,2}\.\d{3}$/;
const INTEGER = /^-?\d+$/;

/**
 * Decides between a decimal point and a decimal comma for a whole column: by the texts that fit only one of them, and
 * where there are none, by the locale. `isDeclared` says that the page has called them numbers.
 */
export function numberTextReading(texts: readonly string[], locale: string | undefined, isDeclared: boolean): NumberTextReading {
  const amountIn = (text: string): Amount | undefined => {
    const amount = splitAmount(text);
    const label = amount?.label;
    if (!label || isPercentSign(label) || isWellKnownCurrency(label)) return amount;
    return isDeclared && isCurrency(label, locale) ? amount : undefined;
  };

  const notWithPoint: string[] = [];
  const notWithComma: string[] = [];
  let twoWays = 0;
  for (const text of texts) {
    if (INTEGER.test(text)) continue;
    if (TWO_WAYS.test(text)) twoWays++;
    else if (isPlainDecimal(text)) notWithComma.push(text);
    else {
      const amount = amountIn(text);
      if (!amount || !toDecimal(amount, DECIMAL_POINT)) notWithPoint.push(text);
      if (!amount || !toDecimal(amount, DECIMAL_COMMA)) notWithComma.push(text);
    }
  }
  // A server that sends numbers as text gives them all the same count of decimals, in whatever language the page is.
  const isFromProgram = isDeclared && twoWays === texts.length;
  const lead = notWithPoint.length - notWithComma.length;
  const hasComma = lead ? lead > 0 : !isFromProgram && notationIn(locale).decimal === ',';
  return {
    id: hasComma ? ',' : '.',
    misfits: hasComma ? notWithComma : notWithPoint,
    decimalOf(text) {
      if (isPlainDecimal(text) && !(hasComma && TWO_WAYS.test(text))) return text;
      const amount = amountIn(text);
      return amount && toDecimal(amount, hasComma ? DECIMAL_COMMA : DECIMAL_POINT, isPercentSign(amount.label) ? -2 : 0);
    },
  };
}
