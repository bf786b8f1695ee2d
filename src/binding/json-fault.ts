const TOKEN = /[ \t\r\n]*("[ !#-[\]-\uffff]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[ !#-[\]-\uffff]*)*"|[\w.+-]+|[^]|$)/y;
const SCALAR = /^(".|(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$)/;

/**
 * Where the first token that breaks the grammar starts, or the text's length if it ends too early. Engines word their
 * errors differently, and some name no place.
 */
export function findJsonFault(text: string): number {
  const closers: string[] = [];
  let expected = 'value';
  let previous = '';
  for (TOKEN.lastIndex = 0; ;) {
    const token = TOKEN.exec(text)![1];
    const closer = closers.at(-1);
    if (token === closer && (expected === ',' || previous === '[' || previous === '{')) {
      closers.pop();
      expected = ',';
    } else if (expected === 'value' && (token === '[' || token === '{')) {
      closers.push(token === '[' ? ']' : '}');
      expected = token === '[' ? 'value' : 'key';
    } else if (expected === 'value' && SCALAR.test(token)) expected = ',';
    else if (expected === 'key' && /^"./.test(token)) expected = ':';
    else if (closer && token === expected && token.length === 1) expected = token + closer === ',}' ? 'key' : 'value';
    else return TOKEN.lastIndex - token.length;
    previous = token;
  }
}
