import { isForeignYear } from './date-calendars.js';
import { readFormatted, standardFormats, type FormatContext } from './date-formats.js';
import { readIso } from './date-iso.js';
import type { Pieces } from './date-pieces.js';
import { piecesOf, scanDate, type Policy, type Refusal } from './date-scan.js';
import { dateLanguage } from './date-words.js';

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

  function readStandard(text: string): Pieces | undefined {
    for (const options of formats) {
      const pieces = readFormatted(text, options, settings);
      if (!pieces) continue;
      // The next text of a column is most likely written in the same way.
      if (options !== formats[0]) formats = [options, ...formats.filter((other) => other !== options)];
      return pieces;
    }
  }

  return (text) => {
    const iso = readIso(text);
    if (iso?.day !== undefined) return iso;
    if (text.length > 200) return 'invalid';
    const scan = scanDate(text, scanned);
    const loose = scan ? piecesOf(scan, scanned, settings) : 'invalid';
    if (shownAs) {
      const shown = readFormatted(text, shownAs, settings);
      // 2024 in a Thai field is not the Buddhist year 2024, unless the field holds a date of that time.
      const isGregorian =
        typeof loose !== 'string' &&
        isForeignYear(scanned.calendar, loose.year!) &&
        scan!.numbers.some((number) => number.text === String(loose.year)) &&
        shown?.year !== new Date(settings.reference ?? NaN).getUTCFullYear();
      if (isGregorian) return loose;
      return shown ?? readStandard(text) ?? (loose === 'invalid' ? (iso ?? loose) : loose);
    }
    return loose === 'invalid' ? (readStandard(text) ?? loose) : loose;
  };
}
