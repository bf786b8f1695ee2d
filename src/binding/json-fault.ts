const TOKEN = /[ \t\r\n]*([\w.+-]+|[^]|$)/y;
/** One pattern for a whole string would run out of stack on millions of escapes. */
const STRING_PIECE = /[ !#-[\]-\uffff]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const SCALAR = /^(".|(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$)/;

/** The position after the string that opens at `start`, or just after its quote if the string is broken. */
function endOfString(text: string, start: number): number {
  let end = start + 1;
  STRING_PIECE.lastIndex = end;
  while (STRING_PIECE.test(text)) end = STRING_PIECE.lastIndex;
  return text[end] === '"' ? end + 1 : start + 1;
}

/**
 * Where the first token that breaks the grammar starts, or the text's length if it ends too early. Engines word their
 * errors differently, and some name no place.
 */
export function findJsonFault(text: string): number {
  const closers: string[] = [];
  let expected: 'value' | 'key' | ':' | ',' = 'value';
  let previous = '';
  TOKEN.lastIndex = 0;
  while (true) {
    let token = TOKEN.exec(text)![1];
    const start = TOKEN.lastIndex - token.length;
    if (token === '"') {
      TOKEN.lastIndex = endOfString(text, start);
      token = text.slice(start, TOKEN.lastIndex);
    }
    const closer = closers.at(-1);
    if (token === closer && (expected === ',' || previous === '[' || previous === '{')) {
      closers.pop();
      expected = ',';
    } else if (expected === 'value' && (token === '[' || token === '{')) {
      closers.push(token === '[' ? ']' : '}');
      expected = token === '[' ? 'value' : 'key';
    } else if (expected === 'value' && SCALAR.test(token)) expected = ',';
    else if (expected === 'key' && /^"./.test(token)) expected = ':';
    else if (token === ':' && expected === ':') expected = 'value';
    else if (token === ',' && expected === ',' && closer) expected = closer === '}' ? 'key' : 'value';
    else return start;
    previous = token;
  }
}
