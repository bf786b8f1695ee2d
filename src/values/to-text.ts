/** A value as the page shows it. Unlike `plainText`, it leaves a registered type to its own `toString`. */
export const toText = (value: unknown): string => (typeof value === 'string' ? value : String(value ?? ''));
