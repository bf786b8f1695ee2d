export type LoadErrorCode =
  'network' | 'http' | 'too-large' | 'not-data' | 'encoding' | 'syntax' | 'ambiguous' | 'value';

/** Why a file could not be read. The message names the file, the line, the cause and what to do. */
export interface LoadError extends Error {
  name: 'LoadError';
  code: LoadErrorCode;
  /** Counted from 1, where the fault has a line. */
  line?: number;
  /** The HTTP status, for the code `http`. */
  status?: number;
}

export function refuse(code: LoadErrorCode, message: string, details?: Partial<LoadError>): never {
  // WebKit gives every error a `line`, which is that of the script.
  throw Object.assign(new Error(message), { name: 'LoadError', code, line: undefined }, details);
}

export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** Text from the file, short enough for a message. */
export const quoted = (text: string): string => JSON.stringify(text.length > 40 ? text.slice(0, 40) + '…' : text);
