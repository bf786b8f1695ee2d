// What a cell gets from another cell of this page, by a paste or a fill.
import { kindOfValue } from '../../../../src/values/column.js';
import { numberToEdit } from '../../model/cell-editing.js';
import { decimalIn } from '../../model/cell-format.js';
import { choicesOf, hasChoices } from '../../model/choices.js';
import type { Column } from '../../model/column.js';
import { isStructure } from '../../model/fields.js';
import { fullText, momentOf } from './cell-text.js';
import { haveSameShape } from './structures.js';

export interface Source {
  readonly column: Column;
  readonly value: unknown;
}

/** The value itself, or text to be read. Text that `isWhole` takes nothing from the value that it replaces. */
export type Transfer = { value: unknown } | { text: string; isWhole?: boolean };

const kindOf = ({ format }: Column): string | undefined => format.contents.reading.kind;

function haveSameChoices(first: Column, second: Column): boolean {
  if (!hasChoices(first.format) || !hasChoices(second.format)) return false;
  const [a, b] = [first, second].map(({ format }) => choicesOf(format).all);
  return a.length === b.length && a.every(({ key, label }, place) => key === b[place].key && label === b[place].label);
}

function fitsAsItIs({ column, value }: Source, target: Column, example: unknown): boolean {
  if (hasChoices(column.format) || hasChoices(target.format)) return haveSameChoices(column, target);
  const { type } = target.format;
  if (!kindOfValue(example)) {
    if (type) return type === column.format.type;
    return example !== '' && typeof value !== 'string' && kindOfValue(value) === kindOf(column);
  }
  if (isStructure(column, value)) return isStructure(target, example) && haveSameShape(value, example);
  const areDates = kindOf(column) === 'date' && kindOf(target) === 'date';
  return areDates && typeof value !== 'string' && value!.constructor === example!.constructor;
}

/** `example` is what the target holds or, if it is empty, another cell of its column. */
export function transfer(source: Source, target: Column, example: unknown): Transfer {
  const { column, value } = source;
  if (value !== undefined && column.format.contents === target.format.contents) return { value };
  if (!kindOfValue(value)) return { text: '' };
  if (fitsAsItIs(source, target, example)) return { value };
  if (!hasChoices(target.format)) {
    const decimal = kindOf(target) === 'number' ? decimalIn(column.format, value) : undefined;
    if (decimal !== undefined) return { text: numberToEdit(target.format, decimal) };
    const moment = momentOf(target, example) && momentOf(column, value);
    if (moment) return { text: moment, isWhole: true };
  }
  return { text: fullText(column, value) };
}
