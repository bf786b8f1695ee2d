import { inCalendar } from './date-calendars.js';
import { weekdayAt } from './date-iso.js';
import { dayAt, pad } from './date-pieces.js';
import { calendarOf, type Roles, type Scan, type Token } from './date-scan.js';
import type { DateLanguage } from './date-words.js';
import { plainDigits } from './digits.js';

function inCaseOf({ text }: Token, name: string): string {
  if (text === text.toLowerCase()) return name.toLowerCase();
  return text === text.toUpperCase() ? name.toUpperCase() : name[0].toUpperCase() + name.slice(1);
}

function ordinalSuffix(day: number): string {
  return day >= 11 && day <= 13 ? 'th' : (['th', 'st', 'nd', 'rd'][day % 10] ?? 'th');
}

/** Writes the digits in the script of those in `model`. */
function inDigitsOf(model: string, text: string): string {
  const [digit] = /\p{Nd}/u.exec(model)!;
  const zero = digit.codePointAt(0)! - Number(plainDigits(digit));
  return text.replace(/\d/g, (plain) => String.fromCodePoint(zero + Number(plain)));
}

/** Writes another day in the style of a text. The caller proves the result by reading it. */
export function restyle(
  written: string,
  scan: Scan,
  roles: Roles,
  language: DateLanguage,
  { wall, hasFullYear }: { wall: number; hasFullYear: boolean },
): string {
  const calendar = calendarOf(roles, language);
  const { year, month, day } = calendar === 'gregory' ? dayAt(wall) : inCalendar(calendar, wall);
  const numbers = [roles.month, roles.day].filter((token) => token && !token.word) as Token[];
  const isPadded =
    numbers.some(({ text }) => text.startsWith('0')) ||
    (numbers.every(({ text }) => text.length === 2) && /^[./-]\S/.test(scan.text.slice(numbers[0]?.start + 2)));
  const width = isPadded ? 2 : 1;

  const changes = new Map<Token, string>();
  const yearWidth = roles.year.text.length;
  changes.set(roles.year, hasFullYear ? pad(year, 4) : pad(yearWidth === 2 ? year % 100 : year, yearWidth));
  const monthName = roles.month.word?.months![month - 1];
  changes.set(roles.month, monthName ? inCaseOf(roles.month, monthName) : pad(month, width));
  if (roles.day) {
    const { text, start } = roles.day;
    const suffix = /^(st|nd|rd|th)\b/i.exec(scan.text.slice(start + text.length))?.[0];
    if (suffix) changes.set({ text: text + suffix, start }, day + ordinalSuffix(day));
    else changes.set(roles.day, pad(day, width));
  }
  if (scan.weekday) changes.set(scan.weekday, inCaseOf(scan.weekday, scan.weekday.word!.weekdays![weekdayAt(wall)]));

  let { text } = scan;
  for (const [token, replacement] of [...changes].sort(([a], [b]) => b.start - a.start)) {
    text = text.slice(0, token.start) + replacement + text.slice(token.start + token.text.length);
  }
  return inDigitsOf(written, text);
}
