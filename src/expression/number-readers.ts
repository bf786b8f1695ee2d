// What converters need in order to read numbers from text. Showing a number needs none of it.
import { finiteNumberOf } from '../values/number-values.js';
import { numberTextReading } from '../values/number-column.js';
import type { Converter } from './converters.js';

export { readNumber } from '../values/numbers.js';

type Point = Record<string, unknown> | unknown[] | null | undefined;

/** The numbers of one axis. Where text from a file could be read in two ways, a dot is a decimal point. */
function coordinates(values: unknown[]): (number | undefined)[] {
  const texts = values.flatMap((value) => (typeof value === 'string' && /\p{Nd}/u.test(value) ? value.trim() : []));
  const reading = numberTextReading(texts, { locale: 'en', isDeclared: true });
  return values.map((value) => finiteNumberOf(typeof value === 'string' ? reading.decimalOf(value.trim()) : value));
}

const points: Converter = {
  to(given: Iterable<Point> | null, x = 'x', y = 'y') {
    const pairs = Array.from(given ?? [], (point) => (Array.isArray(point) ? point : [point?.[x], point?.[y]]));
    const [xs, ys] = [0, 1].map((axis) => coordinates(pairs.map((pair) => pair[axis])));
    return xs
      .flatMap((across, at) => (across === undefined || ys[at] === undefined ? [] : `${across},${ys[at]}`))
      .join(' ');
  },
};

export const converters: Record<string, Converter> = { points };
