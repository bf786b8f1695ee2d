// Finds the records in an answer such as `{ "total": 2, "data": [...] }`.

/** How many objects may wrap a list. */
const DEPTH = 4;
const USUAL_NAME = /^(data|items|results?|records|rows|value)$/i;

interface List {
  name: string;
  items: unknown[];
}

const isWrapper = (value: unknown): value is object => !!value && typeof value === 'object' && !Array.isArray(value);

/** The arrays in an object, and in the objects inside it. */
export function listsIn(value: unknown, depth = DEPTH): List[] {
  if (!depth || !isWrapper(value)) return [];
  return Object.entries(value).flatMap(([name, items]) =>
    Array.isArray(items) ? [{ name, items }] : listsIn(items, depth - 1),
  );
}

/** An array itself, or the one list inside an object. Undefined if there is none, or no telling which. */
export function recordsIn(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  const lists = listsIn(value);
  // An empty `data` means that nothing was found, and the `links` or `errors` beside it must not take its place.
  const likely = lists.filter(({ name, items }) => (items.length ? items.every(isWrapper) : USUAL_NAME.test(name)));
  if (likely.length) return likely.length === 1 ? likely[0].items : undefined;
  const [only] = lists;
  return lists.length === 1 && (!only.items.length || USUAL_NAME.test(only.name)) ? only.items : undefined;
}
