import { modelDate } from '../values/date-model.js';
import { distanceFrom } from '../values/date-relative.js';
import { readDate, showDate, type DateOptions } from '../values/dates.js';
import { formatter } from '../values/formatter.js';
import { tick } from './clock.js';
import type { Converter } from './converters.js';

// A grid waits for one part, and has both the converters and the reader of its columns.
export { dateTextReading } from '../values/date-column.js';

/** Adds the hour and minute to options that name no piece of a time. */
function withTime(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatOptions {
  const { timeStyle, dateStyle, hour, minute, second, fractionalSecondDigits, dayPeriod } = options;
  if (timeStyle ?? dateStyle ?? hour ?? minute ?? second ?? fractionalSecondDigits ?? dayPeriod) return options;
  // Intl refuses a style beside single pieces.
  const { timeZoneName, weekday, era, year, month, day } = options;
  const namesPieces = timeZoneName ?? weekday ?? era ?? year ?? month ?? day;
  return namesPieces ? { ...options, hour: 'numeric', minute: '2-digit' } : { ...options, timeStyle: 'short' };
}

export const converters: Record<string, Converter> = {
  date: {
    to(value: unknown, options?: DateOptions) {
      return showDate(value, this.locale, options);
    },
    from(text: unknown, options?: DateOptions) {
      // What is half typed must leave no trace, as 2 February 2023 would on the way from 31 January to February 2024.
      return readDate(text, { locale: this.locale, options, current: this.origin ?? this.current });
    },
  },
  time: {
    to(value: unknown, options?: DateOptions) {
      return showDate(
        value,
        this.locale,
        typeof options === 'string' ? { timeStyle: options } : withTime(options ?? {}),
      );
    },
  },
  relativeTime: {
    to(value: unknown, options?: Intl.RelativeTimeFormatOptions) {
      const date = modelDate(value, this.locale);
      if (!date) return String(value ?? '');
      const format = formatter(Intl.RelativeTimeFormat, this.locale, { numeric: 'auto', ...options });
      const [count, unit] = distanceFrom(Date.now(), date, this.locale ?? format.resolvedOptions().locale);
      tick(unit === 'second' || (unit === 'minute' && Math.abs(count) < 2));
      return format.format(count, unit);
    },
  },
};
