// The values that a column with `options` may hold, and their labels.
import { defaultLabel, toReader } from '../../../src/items/model/accessor.js';
import { Derived } from '../../../src/store/derived.js';
import { report } from '../../../src/store/diagnostics.js';
import { observable } from '../../../src/store/observable.js';
import { isObject, raw } from '../../../src/store/observer.js';
import { toText } from '../../../src/values/to-text.js';
import type { CellFormat } from './cell-format.js';
import type { ColumnDefinition } from './column-definition.js';

export interface Choice {
  /** What the item gets. */
  readonly key: unknown;
  readonly label: string;
}

export interface Choices {
  readonly all: readonly Choice[];
  find(value: unknown): Choice | undefined;
  /** Undefined for a value that has no label. */
  labelOf(value: unknown): string | undefined;
}

type Chooser = Element & Pick<ColumnDefinition, 'options' | 'optionKey' | 'optionLabel'>;

/** A file gives the text `1` where the options have the number. */
const lookupKey = (value: unknown): unknown => (isObject(value) ? raw(value) : toText(value));

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return json;
  }
}

function optionsOf(element: Chooser): Iterable<unknown> {
  const given = (typeof element.options === 'string' ? parsed(element.options) : element.options) ?? [];
  if (isObject(given) && Symbol.iterator in given) return observable(given as object as Iterable<unknown>);
  report({ code: 'not-iterable', message: 'The options have to be a list, or an array in JSON.', element });
  return [];
}

function readChoices(column: Chooser): Choices {
  const { optionKey, optionLabel } = column;
  const readKey = optionKey ? toReader(optionKey) : (option: unknown) => option;
  const readLabel = toReader(optionLabel || defaultLabel);
  const all = Array.from(optionsOf(column), (option) => {
    const key = raw(readKey(option));
    return { key, label: toText(readLabel(option) ?? key) };
  });
  const byKey = new Map(all.map((choice) => [lookupKey(choice.key), choice]));
  const find = (value: unknown): Choice | undefined => byKey.get(lookupKey(value));
  // An item may hold a copy of an option, as it does once it has been stored and loaded.
  const labelOfCopy = (value: unknown): string | undefined =>
    (!optionKey && isObject(value) && toText(readLabel(value))) || undefined;
  return { all, find, labelOf: (value) => find(value)?.label ?? labelOfCopy(value) };
}

const choicesByColumn = /* @__PURE__ */ new WeakMap<Chooser, Derived<Choices>>();

/** Options that are still loading count, if the column says how to read them. Tracked. */
export function hasChoices({ element }: CellFormat): boolean {
  const { options, optionKey, optionLabel } = element as Chooser;
  return options != null || !!optionKey || !!optionLabel;
}

/** Throws what the page's key or label function throws. Tracked. */
export function choicesOf({ element }: CellFormat): Choices {
  const column = element as Chooser;
  if (!choicesByColumn.has(column)) choicesByColumn.set(column, new Derived(() => readChoices(column)));
  return choicesByColumn.get(column)!.value;
}
