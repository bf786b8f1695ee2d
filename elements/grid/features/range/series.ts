import { expand } from '../../../../src/values/decimals.js';
import type { Decimal } from '../../../../src/values/number-text.js';

/**
 * Continues two or more numbers that are an equal step apart, with exact digits. Gives the number at a place, counted
 * from the first. Undefined for anything else.
 */
export function seriesOf(decimals: readonly (Decimal | undefined)[]): ((place: number) => Decimal) | undefined {
  if (decimals.length < 2 || decimals.includes(undefined)) return undefined;
  const parts = decimals.map((decimal) => expand(decimal!).split('.'));
  const scale = parts.reduce((most, [, fraction = '']) => Math.max(most, fraction.length), 0);
  const units = parts.map(([whole, fraction = '']) => BigInt(whole + fraction.padEnd(scale, '0')));
  const step = units[1] - units[0];
  const at = (place: number): bigint => units[0] + step * BigInt(place);
  if (!step || units.some((unit, place) => unit !== at(place))) return undefined;
  return (place) => `${at(place)}e-${scale}`;
}
