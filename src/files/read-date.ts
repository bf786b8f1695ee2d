import { columnShowsDayFirst } from '../values/date-column.js';
import { timeOfIso } from '../values/date-iso.js';
import { dateTextReader } from '../values/date-reader.js';
import { dateLanguage, isDayFirstIn } from '../values/date-words.js';
import { refuse } from './load-error.js';

/**
 * A date without an offset is in local time, and one without a time is at midnight. Where the locale does not tell the
 * order of day and month, the column's `texts` decide it once for all of them.
 */
export function dateReader(locale: string | undefined, texts: Iterable<string> = []): (text: string) => Date {
  const read = dateTextReader({
    locale: locale ?? 'en',
    dayFirst: isDayFirstIn(locale) ?? columnShowsDayFirst(texts, dateLanguage(locale)),
    century: () => undefined,
  });
  return (text) => {
    const pieces = read(text);
    if (pieces === 'century') refuse('ambiguous', 'does not say its century. Write the year with four digits.');
    if (pieces === 'order') {
      refuse('ambiguous', "could have the day or the month first. Name its locale: locale: 'en-GB' or 'en-US'.");
    }
    if (pieces === 'invalid' || pieces.day === undefined) {
      refuse('value', `is no date${locale ? ` in the locale ${locale}` : ''}. Write it as 2024-12-31.`);
    }
    return new Date(timeOfIso(pieces));
  };
}
