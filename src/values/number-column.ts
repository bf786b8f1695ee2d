import { isCurrency, isWellKnownCurrency } from './currencies.js';
import { plainDigits } from './digits.js';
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
  /** The decimal mark. Equal ids read alike. */
  id: string;
  /** Whether texts have shown the mark, so that it is no guess. */
  isTold: boolean;
  /** The texts that are no numbers in this reading. */
  misfits: string[];
  decimalOf(text: string): Decimal | undefined;
  /** Whether the mark was only a guess, and this text calls it into question. */
  isRefutedBy(text: string): boolean;
}

export interface NumberColumnSetting {
  locale: string | undefined;
  /** Whether the page has said that these are numbers. */
  isDeclared: boolean;
  /** An earlier reading of the same column. It holds where the texts no longer tell, as after an edit. */
  before?: NumberTextReading;
}

/** Text that is 1.234 with a decimal point and 1234 with a decimal comma. */
const DOT_TWO_WAYS = /^-?[1-9]\d{0,2}\.\d{3}$/;
const INTEGER = /^-?\d+$/;
/** By decimal mark, the commonest amounts. These are read five times as fast as by taking them apart. */
const USUAL: Record<string, RegExp> = {
  '.': /^(-?)[$£€]?([1-9]\d{0,2}(?:,\d{3}){1,4}|\d{1,15})(?:\.(\d+))?$/,
  ',': /^(-?)([1-9]\d{0,2}(?:\.\d{3}){1,4}|\d{1,15})(?:,(\d+))?(?:\s€)?$/,
};
/** A lone `1,20` among more amounts like `1,200` than this is taken for a slip, and does not turn them into decimals. */
const SLIP_AMONG = 50;

/** A program writes either no last zeros or always the same count of decimals. People who group digits do neither. */
function looksPrinted(texts: readonly string[]): boolean {
  const hasWholes = texts.some((text) => text !== '0' && INTEGER.test(text));
  return texts.every(isPlainDecimal) && !(hasWholes && texts.some((text) => /\.\d*0$/.test(text)));
}

/** A unit such as `kg` or `°C` that stands after every number, so that the numbers alone can be compared. */
function sharedUnit(texts: readonly string[]): string | undefined {
  const ending = /\d(\s[^\d\s]{1,6}|°[CF]?)$/.exec(texts[0] ?? '')?.[1];
  return ending && texts.every((text) => text.endsWith(ending)) ? plainDigits(ending).trim() : undefined;
}

/** The decimal mark of a column whose texts do not tell. */
function guessMark(texts: readonly string[], { locale, isDeclared }: NumberColumnSetting): string {
  const { decimal, group } = notationIn(locale);
  if (decimal !== ',' || !texts.some((text) => DOT_TWO_WAYS.test(text))) return decimal === ',' ? ',' : '.';
  // Servers send numbers as text with a decimal point, in whatever language the page is.
  return group !== '.' || (isDeclared && looksPrinted(texts)) ? '.' : ',';
}

/**
 * Decides between a decimal point and a decimal comma for a whole column: by the texts that fit only one of them, and
 * where there are none, by the locale.
 */
export function numberTextReading(texts: readonly string[], setting: NumberColumnSetting): NumberTextReading {
  const unit = sharedUnit(texts);
  const amountIn = (text: string): Amount | undefined => {
    const amount = splitAmount(text);
    const label = amount?.label;
    if (!label || isPercentSign(label) || isWellKnownCurrency(label)) return amount;
    if (label === unit) return amount;
    return setting.isDeclared && isCurrency(label, setting.locale) ? amount : undefined;
  };

  const fitNeither: string[] = [];
  const needPoint: string[] = [];
  const needComma: string[] = [];
  let twoWays = 0;
  for (const text of texts) {
    if (isPlainDecimal(text)) {
      if (DOT_TWO_WAYS.test(text)) twoWays++;
      else if (text.includes('.')) needPoint.push(text);
      continue;
    }
    const amount = amountIn(text);
    const withPoint = amount && toDecimal(amount, DECIMAL_POINT);
    const withComma = amount && toDecimal(amount, DECIMAL_COMMA);
    if (!withPoint) (withComma ? needComma : fitNeither).push(text);
    else if (!withComma) needPoint.push(text);
    else if (withPoint !== withComma) twoWays++;
  }

  const [winners, losers] = needComma.length > needPoint.length ? [needComma, needPoint] : [needPoint, needComma];
  const lead = winners.length - losers.length;
  // Two marks in one number, as in 1.200,50, are no slip.
  const tells = lead * SLIP_AMONG > twoWays || (lead > 0 && winners.some((text) => /[.,]\d+[.,]/.test(text)));
  const toldBefore = setting.before?.isTold ? setting.before.id : undefined;
  const winningMark = winners === needComma ? ',' : '.';
  const told = tells ? winningMark : toldBefore;
  const isTold = told !== undefined;
  // A page's first use of Intl is slow, so the locale is asked only where its answer matters.
  const mark = told ?? (twoWays ? guessMark(texts, setting) : '.');
  const [notation, other] = mark === ',' ? [DECIMAL_COMMA, DECIMAL_POINT] : [DECIMAL_POINT, DECIMAL_COMMA];
  return {
    id: mark,
    isTold,
    misfits: fitNeither.concat(mark === ',' ? needPoint : needComma),
    decimalOf(text) {
      if (isPlainDecimal(text) && !(mark === ',' && DOT_TWO_WAYS.test(text))) return text;
      const usual = USUAL[mark].exec(text);
      if (usual) return usual[1] + usual[2].replaceAll(notation.group, '') + (usual[3] ? `.${usual[3]}` : '');
      const amount = amountIn(text);
      return amount && toDecimal(amount, notation, isPercentSign(amount.label) ? -2 : 0);
    },
    isRefutedBy(text) {
      const amount = isTold ? undefined : amountIn(text);
      if (!amount) return false;
      const [own, rival] = [toDecimal(amount, notation), toDecimal(amount, other)];
      return !!rival && (twoWays ? !own : own !== rival);
    },
  };
}
