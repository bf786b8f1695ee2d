// A Luxon date's zone may be of any of several classes, and is shared by the page. So Luxon itself makes the date.
import { isObject } from '../store/observer.js';
import type { Fields } from '../store/objects.js';
import { childAt, type Tree } from './tree.js';

interface DateClass {
  fromMillis(time: number, options: Fields): object;
}

function zoneOf(zone: Tree): string | number | undefined {
  if (!isObject(zone)) return;
  if (typeof zone.zoneName === 'string') return zone.zoneName;
  if (typeof zone.fixed === 'number') return zone.fixed;
  return Object.keys(zone).length ? undefined : 'system';
}

/** The valid Luxon date that a node stands for, if `sample` is a Luxon date too and the zone is of Luxon's own. */
export function luxonDate(node: Tree, sample: unknown): object | undefined {
  if (childAt(node, 'isLuxonDateTime') !== true || !isObject(sample) || !sample.isLuxonDateTime) return;
  const { ts, _zone, loc, invalid } = node as Fields;
  const [zone, DateTime] = [zoneOf(_zone), sample.constructor as Partial<DateClass>];
  if (invalid || typeof ts !== 'number' || zone === undefined) return;
  const { locale, numberingSystem, outputCalendar, weekSettings } = Object(loc) as Fields;
  return DateTime.fromMillis?.(ts, { zone, locale, numberingSystem, outputCalendar, weekSettings });
}
