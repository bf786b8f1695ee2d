// JSON.parse rounds long integers, reads 1.10 as 1.1 and moves keys such as "2021" to the front.
// The text still has them as they were.
import { isIntegerLike, setFieldOrder } from '../collection/field-order.js';

type Holder = Record<string | number, unknown>;

export interface WrittenNumber {
  holder: Holder;
  key: string | number;
  digits: string;
  position: number;
}

/** An object or array that the walk is inside. */
interface Level {
  holder: Holder;
  key: string | number;
  /** An object's keys so far. An array has none. */
  names?: string[];
}

/** Whether the text may hold any of these. It lets ordinary JSON skip the walk. */
export function hidesDetail(text: string, textKeys: string[]): boolean {
  if (textKeys.length && /:\s*-?\d+\.\d/.test(text)) return true;
  // Any 15 digits survive, and the digits of a fraction or at the start of a string do not matter.
  const digits = /\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d+/g;
  for (const found of text.matchAll(digits)) {
    const before = text[found.index - 1];
    if (before !== '.' && before !== '"') return true;
  }
  return /"\d+"\s*:/.test(text);
}

function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); ; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return end;
  }
}

const NUMBER = /(-?\d+)(\.0+(?![\de]))?([\d.e+-]*)/iy;
const FRACTION = /^-?\d+\.\d+$/;

/**
 * Walks valid JSON beside its parsed value, and remembers the order of keys. Gives the integers that may be rounded,
 * and the fractions under `textKeys`.
 */
export function recoverDetail(text: string, value: unknown, textKeys: string[]): WrittenNumber[] {
  const numbers: WrittenNumber[] = [];
  const outer: Level[] = [];
  let level: Level = { holder: { 0: value }, key: 0 };
  let expectsKey = false;
  let order: string[] = [];

  function keepOrder({ holder, names }: Level): void {
    if (!names) return;
    const isSame = names.length === order.length && names.every((name, index) => name === order[index]);
    if (!isSame && !names.some(isIntegerLike)) return;
    if (!isSame) order = names;
    setFieldOrder(holder, order);
  }

  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      const end = endOfString(text, at);
      if (expectsKey) {
        const written = text.slice(at + 1, end);
        const name = written.includes('\\') ? (JSON.parse(`"${written}"`) as string) : written;
        level.key = name;
        level.names!.push(name);
        expectsKey = false;
      }
      at = end;
    } else if (character === ',') {
      expectsKey = !!level.names;
      if (!expectsKey) (level.key as number)++;
    } else if (character === '{' || character === '[') {
      // Where a key occurs twice, the parsed value has only the last, which may be of another kind.
      const holder = Object.hasOwn(level.holder, level.key) ? (Object(level.holder[level.key]) as Holder) : {};
      expectsKey = character === '{';
      outer.push(level);
      level = { holder, key: 0, names: expectsKey ? [] : undefined };
    } else if (character === '}' || character === ']') {
      keepOrder(level);
      level = outer.pop()!;
      expectsKey = false;
    } else if (character === '-' || (character >= '0' && character <= '9')) {
      NUMBER.lastIndex = at;
      const [written, digits, , rest] = NUMBER.exec(text)!;
      const { holder, key } = level;
      if (digits.length > 15 && !rest && holder[key] === Number(digits)) {
        numbers.push({ holder, key, digits, position: at });
      } else if (textKeys.includes(key as string) && FRACTION.test(written) && holder[key] === Number(written)) {
        numbers.push({ holder, key, digits: written, position: at });
      }
      at += written.length - 1;
    }
  }
  return numbers;
}
