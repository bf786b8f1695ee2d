// Reads what Intl writes, in any language and calendar: guess from the numbers, write the guess, and compare.
import { daysNumbered, hasGregorianMonths, hasShortYears, inCalendar, type Century } from './date-calendars.js';
import { DAY, dayAt, exists, wallOf, type Pieces } from './date-pieces.js';
import { timesAt } from './date-zones.js';
import { lowerCase } from './date-words.js';
import { plainDigits } from './digits.js';
import { formatter } from './formatter.js';

type Options = Intl.DateTimeFormatOptions;

interface Layout {
  /** Writes walls, unless the layout names a zone. */
  format: Intl.DateTimeFormat;
  calendar: string;
  /** The types of its parts. */
  types: Set<string>;
  /** What each of its numbers is, in order, apart from those in the name of a zone. */
  roles: string[];
  /** How many numbers come before the name of the zone. */
  zoneAt: number;
}

export interface FormatContext {
  locale: string | undefined;
  timeZone?: string;
  century: Century;
  /** The wall whose year is meant where a format shows none. */
  reference?: number;
}

const STYLES = ['short', 'medium', 'long', 'full'] as const;
/** 14 or 15 November 2023, by the zone. */
const SAMPLE = 1_700_000_000_000;
const layouts = new WeakMap<Intl.DateTimeFormat, Layout>();

/** Every date style, alone and with every time style. */
export const standardFormats = (): Options[] => [
  {},
  ...[undefined, ...STYLES].flatMap((timeStyle) => STYLES.map((dateStyle) => ({ dateStyle, timeStyle }))),
  { year: 'numeric', month: 'numeric', day: 'numeric', hour: 'numeric', minute: 'numeric', second: 'numeric' },
  { year: 'numeric', month: 'numeric', day: 'numeric', hour: 'numeric', minute: 'numeric' },
  { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric' },
];

/** Japanese calls an era's first year 元年. */
const plain = (text: string): string => lowerCase(plainDigits(text)).replace('元年', '1年');

/** Spaces and leading zeros differ between engines and between people. */
const comparable = (text: string): string =>
  plain(text)
    .replace(/\d+/g, (digits) => `#${Number(digits)}`)
    .replace(/\s/g, '');

export const namesZone = (options: Options | undefined): boolean =>
  Boolean(options?.timeZoneName) || options?.timeStyle === 'long' || options?.timeStyle === 'full';

const isMisleading = new WeakMap<Intl.DateTimeFormat, boolean>();

/** Intl writes 12 January as `2024-12-01` in Kyrgyz and Uyghur, which anyone would misread. They get ISO's order. */
export function dateFormat(locale: string | undefined, options: Options): Intl.DateTimeFormat {
  const format = formatter(Intl.DateTimeFormat, locale, options);
  if (!isMisleading.has(format)) isMisleading.set(format, /^2023-1[45]-11[^\p{L}]*$/u.test(format.format(SAMPLE)));
  return isMisleading.get(format) ? formatter(Intl.DateTimeFormat, 'sv', options) : format;
}

function layoutOf(options: Options, { locale, timeZone }: FormatContext): Layout {
  const format = dateFormat(locale, { ...options, timeZone: namesZone(options) ? timeZone : 'UTC' });
  let layout = layouts.get(format);
  if (layout) return layout;
  layout = { format, calendar: format.resolvedOptions().calendar, types: new Set(), roles: [], zoneAt: 0 };
  for (const { type, value } of format.formatToParts(SAMPLE)) {
    const role = /^(relatedYear|yearName)$/.test(type) ? 'year' : type;
    layout.types.add(role);
    if (type === 'timeZoneName') layout.zoneAt = layout.roles.length;
    else layout.roles.push(...(plainDigits(value).match(/\d+/g) ?? []).map(() => role));
  }
  layouts.set(format, layout);
  return layout;
}

function yearsFor(digits: string | undefined, text: string, layout: Layout, context: FormatContext): number[] {
  const { calendar, format } = layout;
  if (digits) {
    const year =
      digits.length > 2 || hasShortYears(calendar) ? Number(digits) : context.century(Number(digits), calendar);
    return year === undefined ? [] : [year];
  }
  if (!layout.types.has('year')) return [inCalendar(calendar, context.reference ?? Date.now()).year];
  // A year in letters, as Hebrew writes it, is looked for among those of three centuries.
  const years = new Set<number>();
  for (let wall = wallOf({ year: 1850 }); wall < wallOf({ year: 2150 }); wall += 350 * DAY) {
    const name = format.formatToParts(wall).find(({ type }) => type.startsWith('year'));
    if (name && text.includes(plain(name.value))) years.add(inCalendar(calendar, wall).year);
  }
  return [...years];
}

function* guesses(text: string, layout: Layout, context: FormatContext): Generator<Pieces> {
  const { calendar, types, roles } = layout;
  // Where a locale has no pattern for a calendar, Chromium runs the year, month and day together.
  const numbers: string[] = text.replace(/^(\d{4})(\d\d)(\d\d)\b/, '$1 $2 $3').match(/\d+/g) ?? [];
  if (types.has('timeZoneName')) numbers.splice(layout.zoneAt, numbers.length - roles.length);
  if (numbers.length !== roles.length || !types.has('month')) return;
  if (!types.has('day') && !hasGregorianMonths(calendar)) return;
  const digits: Record<string, string | undefined> = Object.fromEntries(roles.map((role, at) => [role, numbers[at]]));
  const [month, day, hour, minute, second] = ['month', 'day', 'hour', 'minute', 'second'].map((role) =>
    digits[role] === undefined ? undefined : Number(digits[role]),
  );
  const hoursMeantBy = (shown: number): number[] =>
    types.has('dayPeriod') ? [shown % 12, (shown % 12) + 12] : [shown % 24];
  const hours = hour === undefined ? [hour] : hoursMeantBy(hour);
  const days = day === undefined && types.has('day') ? Array.from({ length: 31 }, (_, at) => at + 1) : [day];
  const hasLeapMonths = /^(hebrew|chinese|dangi)$/.test(calendar);
  for (const year of yearsFor(digits.year, text, layout, context)) {
    for (const wall of days.flatMap((one) =>
      daysNumbered(calendar, year, hasLeapMonths ? undefined : month, one ?? 1),
    )) {
      const date = types.has('day') ? dayAt(wall) : { ...dayAt(wall), day: undefined };
      for (const one of hours) yield { ...date, hour: one, minute, second, fraction: digits.fractionalSecond };
    }
  }
}

/** The pieces that a format writes as this text. Undefined if there are none, or if there are two sets of them. */
export function readFormatted(written: string, options: Options, context: FormatContext): Pieces | undefined {
  const layout = layoutOf(options, context);
  const wanted = comparable(written);
  const isProved = (time: number): boolean => comparable(layout.format.format(time)) === wanted;
  const proved: Pieces[] = [];
  for (const guess of guesses(plain(written), layout, context)) {
    if (!exists(guess)) continue;
    const wall = wallOf(guess);
    const times = namesZone(options) ? timesAt(wall, context.timeZone) : [wall];
    const matches = times.filter(isProved);
    if (!matches.length) continue;
    // In the hour that comes twice, the name of the zone says which one is meant.
    proved.push(matches.length < times.length ? { ...guess, offset: wall - matches[0] } : guess);
  }
  if (proved.length === 1) return proved[0];
}
