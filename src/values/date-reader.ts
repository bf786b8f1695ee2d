import { isForeignYear, isOwnYear, nearestCentury } from './date-calendars.js';
import { readFormatted, standardFormats, type FormatContext } from './date-formats.js';
import { readIso } from './date-iso.js';
import type { Pieces } from './date-pieces.js';
import { piecesOf, scanDate, type Policy, type Refusal } from './date-scan.js';
import { dateLanguage } from './date-words.js';
import { plainDigits } from './digits.js';

export interface ReaderSettings extends Policy, FormatContext {
  /** The format that the text was shown in, which is tried first. */
  shownAs?: Intl.DateTimeFormatOptions;
}

/**
 * The one reader of dates, for typed text and for files. It tries ISO 8601, the format on show, numbers and known words
 * in any punctuation, and then each of the locale's standard formats.
 */
export function dateTextReader(settings: ReaderSettings): (text: string) => Pieces | Refusal {
  const { shownAs } = settings;
  const language = dateLanguage(settings.locale);
  const { calendar, numberingSystem } = shownAs ?? {};
  let formats = standardFormats().map((options) => ({ ...options, calendar, numberingSystem }));
  const scanned = calendar ? { ...language, calendar } : language;

  function readStandard(text: string, context: FormatContext = settings): Pieces | undefined {
    for (const options of formats) {
      const pieces = readFormatted(text, options, context);
      if (!pieces) continue;
      // The next text of a column is most likely written in the same way.
      if (options !== formats[0]) formats = [options, ...formats.filter((other) => other !== options)];
      return pieces;
    }
  }

  /** 2024 in a Thai field is not the Buddhist year 2024, unless the field holds a date of that time. */
  function hasGregorianYear(text: string, loose: Pieces, shown: Pieces | undefined): boolean {
    const isAsBefore = shown?.year === new Date(settings.reference ?? NaN).getUTCFullYear();
    return isForeignYear(scanned.calendar, loose.year!) && text.includes(String(loose.year)) && !isAsBefore;
  }

  return (written) => {
    if (written.length > 200) return 'invalid';
    const text = /[^ -~]/.test(written) ? plainDigits(written) : written;
    const dashed = /^\d{8}(?!\d)/.test(text) ? `${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6)}` : text;
    const iso = readIso(dashed);
    if (iso?.day !== undefined && (iso.offset !== undefined || !isOwnYear(scanned.calendar, iso.year!))) return iso;
    const scan = scanDate(dashed, scanned);
    const loose = scan ? piecesOf(scan, scanned, settings) : 'invalid';
    if (shownAs) {
      const shown = readFormatted(text, shownAs, settings);
      if (typeof loose !== 'string' && hasGregorianYear(text, loose, shown)) return loose;
      return shown ?? readStandard(text) ?? (loose === 'invalid' ? (iso ?? loose) : loose);
    }
    if (loose !== 'invalid') return loose;
    return readStandard(text) ?? (readStandard(text, { ...settings, century: nearestCentury }) ? 'century' : loose);
  };
}
