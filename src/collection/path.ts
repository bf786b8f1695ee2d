import { isObject, raw } from '../store/observer.js';

type Fields = Record<string, unknown>;
type ReadField = (owner: unknown, key: string) => unknown;

/** Whether a key names something inherited that is not data: a method, `constructor` or `__proto__`. */
export function isInheritedMember(owner: unknown, key: string): boolean {
  const original = Object(raw(owner)) as object;
  for (let holder: object | null = original; holder; holder = Object.getPrototypeOf(holder) as object | null) {
    const field = Object.getOwnPropertyDescriptor(holder, key);
    if (field) return holder !== original && (key === '__proto__' || typeof field.value === 'function');
  }
  return false;
}

/** The data under one key: a field, or what a getter gives. */
export function readField(owner: unknown, key: string): unknown {
  const value = (owner as Fields | null | undefined)?.[key];
  const mayBeMember = typeof value === 'function' || key === '__proto__';
  return mayBeMember && isInheritedMember(owner, key) ? undefined : value;
}

export const hasField = (owner: unknown, key: string): boolean =>
  isObject(owner) && key in raw(owner) && !isInheritedMember(owner, key);

/** The name that a path starts with, as in `a.b`, `a[0]` or `[0].b`. A dot at the very end joins nothing. */
const FIRST_NAME = /^(?:([^.[\]]+)|\[([^[\]]+)\])(?:$|\.(?=.)|(?=\[))/s;

/** A key, and the path that goes on from its value. */
interface Step {
  key: string;
  rest: Path | undefined;
}

/**
 * A path into an item, such as `address.city` or `tags[0]`. Keys may hold dots and brackets themselves, so each object
 * on the way decides: a key with all the remaining text, as `Petal.Width`, comes before the first name, `Petal`.
 */
export class Path {
  readonly text: string;
  /** The usual reading. There is none where the text can only be one key, as `name` or `Invoice no.`. */
  readonly first: Step | undefined;
  /** Whether the path is `$item`, which stands for the item itself. */
  readonly isItem: boolean;
  /** Whether the text is one key whatever the item holds, so that `readField` reads it. */
  readonly isOneKey: boolean;
  /** Keys that end at a later dot or bracket, as `a.b` in `a.b.c`. The longest is first. */
  #longer: Step[] = [];

  /** `tails` holds the paths made for the ends of one text, so that each is made once. */
  constructor(text: string, tails?: Map<number, Path>) {
    this.text = text;
    this.isItem = !tails && text === '$item';
    const known = tails ?? new Map<number, Path>();
    const from = (start: number): Path | undefined => {
      const tail = text.slice(start);
      if (tail && !known.has(tail.length)) known.set(tail.length, new Path(tail, known));
      return known.get(tail.length);
    };
    const match = FIRST_NAME.exec(text);
    if (match && match[1] !== text) this.first = { key: match[1] ?? match[2], rest: from(match[0].length) };
    for (const { 0: separator, index } of text.matchAll(/\.(?=.)|\[/gs)) {
      const key = text.slice(0, index);
      if (!key || key === this.first?.key) continue;
      this.#longer.unshift({ key, rest: from(separator === '.' ? index + 1 : index) });
    }
    this.isOneKey = !this.first && !this.#longer.length && !this.isItem;
  }

  /** Every key that is tried goes through `read`, so that a tracked reader hears of one that is added later. */
  read(item: unknown, read: ReadField = readField): unknown {
    if (item == null) return this.isItem ? item : undefined;
    const whole = read(item, this.text);
    if (whole !== undefined || this.isOneKey || hasField(item, this.text)) return whole;
    if (this.isItem) return item;
    const [step, value] = this.#stepInto(item, read);
    return step?.rest ? step.rest.read(value, read) : value;
  }

  /** The keys that lead to the field, as far as the item has them, and the part of the path that it lacks. */
  trace(item: unknown): { keys: string[]; missing?: Path } {
    // Read, so that a tracked caller hears when the key is added.
    readField(item, this.text);
    if (hasField(item, this.text)) return { keys: [this.text] };
    const [step, value] = this.#stepInto(item, readField);
    if (step && !step.rest) return { keys: [step.key] };
    if (!step || !isObject(value)) return { keys: [], missing: this };
    const { keys, missing } = step.rest!.trace(value);
    return { keys: [step.key, ...keys], missing };
  }

  /** Whether reading the path may try this key, on any object. */
  mayRead(key: string): boolean {
    if (!this.text.includes(key)) return false;
    const steps = this.first ? [this.first, ...this.#longer] : this.#longer;
    return key === this.text || steps.some((step) => step.key === key || step.rest?.mayRead(key));
  }

  #stepInto(owner: unknown, read: ReadField): [step: Step | undefined, value: unknown] {
    const { first } = this;
    const value = first && read(owner, first.key);
    if (isObject(value)) return [first, value];
    for (const step of this.#longer) {
      const inner = read(owner, step.key);
      if (isObject(inner)) return [step, inner];
    }
    return [value === undefined ? undefined : first, value];
  }
}
