/** An amount may have a number for its `valueOf` too, so a date must also have one of a date's methods. */
export const isDateLike = (value: object): boolean =>
  ['toISOString', 'toISO', 'toDate', 'toJSDate'].some((name) => typeof Reflect.get(value, name) === 'function') &&
  typeof value.valueOf?.() === 'number';
