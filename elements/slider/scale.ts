import { finiteNumberOf } from '../../src/values/number-values.js';
import { isObject, raw } from '../../src/store/observer.js';

/** The steps of a slider, numbered from 0. */
export interface Scale {
  /** The number of the last step: -1 where there is none. */
  last: number;
  at(step: number): unknown;
  /** Where a value lies. One that is no step lies between two, or beyond an end. */
  find(value: unknown): number;
}

const HALF_STEP = 0.5;

/** Text from an attribute or a form matches the number that it spells. */
const identity = (value: unknown): unknown => (isObject(value) ? raw(value) : String(value));

/** Where a value is listed more than once, it is found at `preferred` if it is there. */
export const listScale = (values: unknown[], preferred: number): Scale => ({
  last: values.length - 1,
  at: (step) => values[step],
  find(value) {
    const isIt = (other: unknown): boolean => identity(other) === identity(value);
    const step = preferred in values && isIt(values[preferred]) ? preferred : values.findIndex(isIt);
    if (step >= 0) return step;
    // A number that is not listed lies just after the smaller ones, and anything else before the first step.
    const smaller = values.filter((other) => typeof value === 'number' && (other as number) < value);
    return smaller.length - HALF_STEP;
  },
});

/** Drops the error of binary fractions, so that three steps of 0.1 make 0.3. */
const tidy = (number: number): number => Number(number.toFixed(10));

export const rangeScale = (min: number, max: number, size: number): Scale => ({
  last: Math.floor(tidy((max - min) / size)),
  at: (step) => tidy(min + step * size),
  find(value) {
    const step = tidy(((finiteNumberOf(value) ?? parseFloat(value as string)) - min) / size);
    return isNaN(step) ? -HALF_STEP : step;
  },
});
