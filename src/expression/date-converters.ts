import { formatDate, parseDate, toDate, type DateOptions } from '../values/dates.js';
import { formatter } from '../values/formatter.js';
import { tick } from './clock.js';
import type { Converter } from './converters.js';

const SECONDS = { year: 31_557_600, month: 2_629_800, week: 604_800, day: 86_400, hour: 3600, minute: 60, second: 1 };

export const dateConverters: Record<string, Converter> = {
  date: {
    to(value: unknown, options?: DateOptions) {
      return formatDate(value, this.locale, typeof options === 'string' ? { dateStyle: options } : options);
    },
    from(text: unknown) {
      return parseDate(text, this.locale, this.current);
    },
  },
  time: {
    to(value: unknown, options: DateOptions = 'short') {
      const style = typeof options === 'string' ? { timeStyle: options } : options;
      const namesParts = style.dateStyle ?? style.hour ?? style.minute;
      return formatDate(value, this.locale, namesParts ? style : { timeStyle: 'short', ...style });
    },
  },
  relativeTime: {
    to(value: unknown, options?: Intl.RelativeTimeFormatOptions) {
      if (value == null || value === '') return '';
      const seconds = (+toDate(value) - Date.now()) / 1000;
      tick(Math.abs(seconds) < 90);
      const [unit, size] = Object.entries(SECONDS).find(([, size]) => Math.abs(seconds) >= size) ?? ['second', 1];
      const format = formatter(Intl.RelativeTimeFormat, this.locale, { numeric: 'auto', ...options });
      return format.format(Math.trunc(seconds / size), unit as Intl.RelativeTimeFormatUnit);
    },
  },
};
