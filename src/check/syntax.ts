// Pieces of generated TypeScript. It is all ASCII, so that every compiler counts its columns alike.

/** An expression of the type `any`. */
export const ANY = '$.make<any>()';

const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Stars are escaped too, so that no string can look like a mark. */
export const quote = (text: string): string => JSON.stringify(text).replace(/[^ -)+-~]/g, escape);

export const isIdentifier = (name: unknown): name is string =>
  typeof name === 'string' && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);

export const identifier = (name: string): string =>
  name.replace(/[^ -~]/gu, (letter) =>
    letter.length > 1 ? `\\u{${letter.codePointAt(0)!.toString(16)}}` : escape(letter),
  );

export const pathLiteral = (file: string): string => quote(file.replaceAll('\\', '/'));

export const importOf = (file: string): string => `import(${pathLiteral(file)})`;

/** Null is never a fault, in a path or as a value. The parentheses make the compiler report at the value's start. */
export const present = (code: string): string => `(${code})!`;

export const ofType = (type: string): string => `$.make<${type}>()`;

/** Objects that stand under a key and have that key again are a tree, whose nodes are all of one type. */
function withDescendants(value: unknown, key: string): object[] {
  if (Array.isArray(value)) return value.flatMap((item) => withDescendants(item, key));
  if (typeof value !== 'object' || !value) return [];
  return [value, ...withDescendants((value as Record<string, unknown>)[key], key)];
}

function objectType(samples: object[], under?: string): string {
  const objects = under ? withDescendants(samples, under) : samples;
  const fields = new Map<string, unknown[]>();
  for (const [key, value] of objects.flatMap(Object.entries)) {
    if (!fields.has(key)) fields.set(key, []);
    fields.get(key)!.push(value);
  }
  const members = Array.from(fields, ([key, values]) => {
    const type = key === under ? 'any' : jsonType(values, key);
    return `${quote(key)}${values.length < objects.length ? '?' : ''}: ${type}`;
  });
  return members.length ? `{ ${members.join('; ')} }` : 'any';
}

/** The type that all these JSON values have. Objects are merged; null, `[]` and `{}` can become anything. */
export function jsonType(samples: unknown[], under?: string): string {
  const values = samples.filter((value) => value !== null);
  const arrays = values.filter((value) => Array.isArray(value));
  const objects = values.filter((value) => typeof value === 'object' && !Array.isArray(value)) as object[];
  const types = new Set<string>(values.map((value) => typeof value).filter((type) => type !== 'object'));
  if (arrays.length) types.add(`(${jsonType(arrays.flat(), under)})[]`);
  if (objects.length) types.add(objectType(objects, under));
  return [...types].join(' | ') || 'any';
}
