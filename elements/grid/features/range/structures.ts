// Cells that hold a list or an object, which no text can stand for.
import { fail } from '../../../../src/store/diagnostics.js';
import { isDate, isObject, raw } from '../../../../src/store/observer.js';
import { translate } from '../../../../src/store/settings.js';
import type { TextReader } from '../../model/cell-editing.js';
import { choicesOf, hasChoices } from '../../model/choices.js';
import type { Column } from '../../model/column.js';
import { isList } from '../../model/fields.js';

/** Two items must not come to share what can be changed in place. Options and instances of classes stay themselves. */
export function ownCopy({ format }: Column, original: unknown): unknown {
  const choices = hasChoices(format) ? choicesOf(format) : undefined;
  const copies = new Map<unknown, unknown>();
  function copy(given: unknown): unknown {
    const value = raw(given);
    if (!isObject(value) || choices?.find(value)) return value;
    if (copies.has(value)) return copies.get(value);
    if (isDate(value)) return new Date(value);
    if (value instanceof Set) return new Set(value);
    if (value instanceof Map) return new Map(value);
    if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value;
    const twin = (Array.isArray(value) ? [...(value as unknown[])] : { ...value }) as Record<string, unknown>;
    copies.set(value, twin);
    for (const name of Object.keys(twin)) twin[name] = copy(twin[name]);
    return twin;
  }
  return copy(original);
}

/** Whether one could stand in the other's cell: lists of the same type, or objects with the same fields. */
export function haveSameShape(a: object, b: object): boolean {
  const shapeOf = (value: object): string => (isList(value) ? '' : Object.keys(value).sort().join());
  const [first, second] = [a, b].map((value) => (isList(value) ? [...value][0] : undefined));
  const haveLikeMembers = first === undefined || second === undefined || typeof first === typeof second;
  return a.constructor === b.constructor && shapeOf(a) === shapeOf(b) && haveLikeMembers;
}

/** Reads text for a cell that holds something like `example`. Only a list of options can be made from text. */
export function readStructure(column: Column, text: string, example: object, readChoice: TextReader): unknown {
  const listOf = (members: unknown[]): unknown => (example instanceof Set ? new Set(members) : members);
  if (!text.trim()) return isList(example) ? listOf([]) : null;
  if (!isList(example) || !hasChoices(column.format)) {
    fail('unreadable', translate('cellTakesNoText', 'This cell takes only a copy of a cell like it.'));
  }
  const isOneLabel = choicesOf(column.format).all.some(({ label }) => label === text);
  const labels = isOneLabel ? [text] : text.split(',').filter((label) => label.trim());
  return listOf([...new Set(labels.map((label) => readChoice(label.trim(), undefined)))]);
}
