// The bounds of a range, between what a filter holds and what the user types in the locale.
import { isObject } from '../../../../src/store/observer.js';
import { translate } from '../../../../src/store/settings.js';
import { readIso, writeIso } from '../../../../src/values/date-iso.js';
import { readClock } from '../../../../src/values/date-scan.js';
import { dateLanguage } from '../../../../src/values/date-words.js';
import { readDate, showDate } from '../../../../src/values/dates.js';
import { expand } from '../../../../src/values/decimals.js';
import { formatter } from '../../../../src/values/formatter.js';
import { decimalOf } from '../../../../src/values/number-values.js';
import { readNumber } from '../../../../src/values/numbers.js';
import { exactText, type CellFormat } from '../../model/cell-format.js';
import { plainNumber } from './values.js';

export interface BoundText {
  readonly kind: 'number' | 'date';
  /** What the user is told about text that cannot be read. */
  readonly advice: string;
  readonly placeholder?: string;
  show(bound: unknown): string;
  /** Gives undefined, or throws, where the text cannot be read. */
  read(text: string): unknown;
}

/** `readNumber` writes into the type that it is shown, and this one keeps every digit. */
class Digits {
  readonly digits: string;

  constructor(digits: string) {
    this.digits = digits;
  }

  valueOf(): string {
    return this.digits;
  }
}

/** The ways in which a column's numbers may be typed. */
function stylesOf({ type, format }: CellFormat): Intl.NumberFormatOptions[] {
  const options = isObject(format) ? (format as Intl.NumberFormatOptions) : {};
  if (type === 'percent' || options.style === 'percent') return [{ style: 'percent' }];
  const currency = options.currency ?? format;
  if (type === 'currency' && /^[a-z]{3}$/i.test(String(currency)))
    return [{ style: 'currency', currency: String(currency) }];
  // Text in a column with no type may have a percent sign of its own.
  return type ? [{}] : [{}, { style: 'percent' }];
}

export function numberBounds(column: CellFormat): BoundText {
  const { locale } = column;
  const styles = stylesOf(column);
  return {
    kind: 'number',
    advice: translate('filterNotNumber', 'Enter a number, such as {example}.', { example: exactText('12.5', locale) }),
    show(bound) {
      const decimal = decimalOf(bound);
      if (decimal === undefined) return String(bound);
      return styles[0].style === 'percent'
        ? `${exactText(`${expand(decimal)}e2`, locale)}%`
        : exactText(decimal, locale);
    },
    read(text) {
      const readings = styles.map((style) =>
        readNumber(text, formatter(Intl.NumberFormat, locale, style), new Digits('0')),
      );
      const number = readings.find((reading) => reading instanceof Digits);
      return number && plainNumber(number.digits);
    },
  };
}

const DAY_AND_TIME = { year: 'numeric', month: 'numeric', day: 'numeric', hour: 'numeric', minute: '2-digit' } as const;

/** Takes the locale's own form, and a clock of 12 or 24 hours in any locale. */
function readTimeOfDay(text: string, locale: string | undefined): unknown {
  const clock = readClock(text.trim(), dateLanguage(locale));
  return clock ? writeIso(clock) : readDate(text, { locale, options: { timeStyle: 'short' } });
}

export function dateBounds({ type, locale, contents }: CellFormat): BoundText {
  const { sample, dates } = contents.reading;
  const sampleIso = typeof sample === 'string' ? readIso(dates?.toIso(sample) ?? '') : undefined;
  const isClock = type === 'time' || (!!sampleIso && sampleIso.year === undefined);
  const example = showDate(isClock ? '17:30' : `${new Date().getFullYear()}-12-31`, locale);
  return {
    kind: 'date',
    advice: isClock
      ? translate('filterNotTime', 'Enter a time, such as {example}.', { example })
      : translate('filterNotDate', 'Enter a date, such as {example}.', { example }),
    placeholder: example,
    show(bound) {
      const iso = typeof bound === 'string' ? readIso(bound) : undefined;
      const hasDayAndTime = !iso || (iso.year !== undefined && iso.hour !== undefined);
      return showDate(bound, locale, hasDayAndTime ? DAY_AND_TIME : undefined);
    },
    read: (text) => (isClock ? readTimeOfDay(text, locale) : readDate(text, { locale })),
  };
}
