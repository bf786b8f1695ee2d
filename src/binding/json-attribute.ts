import { report } from '../store/diagnostics.js';

const JSON_TOKEN = /\s*(?:("(?:[^"\\\n]|\\.)*")|(-?\d[\d.eE+-]*|true|false|null)|([^]|$))/y;

/** Where JSON goes wrong. Browsers word their errors differently, and some give no position. */
function faultPosition(text: string): number {
  const open: string[] = [];
  // The kinds of token that may come next: `k` is a key, `v` a value.
  let wanted = 'v';
  for (JSON_TOKEN.lastIndex = 0; ;) {
    const [, string, scalar, mark] = JSON_TOKEN.exec(text)!;
    const token = string ?? scalar ?? mark;
    const kind = string && wanted[0] === 'k' ? 'k' : string || scalar || mark === '{' || mark === '[' ? 'v' : mark;
    if (!token || /^[kv]$/.test(token) || !wanted.includes(kind)) return JSON_TOKEN.lastIndex - token.length;
    if (mark === '{' || mark === '[') {
      wanted = mark === '{' ? 'k}' : 'v]';
      open.push(wanted[1]);
    } else if (kind === 'k') wanted = ':';
    else if (mark === ':' || mark === ',') wanted = mark === ',' && open.at(-1) === '}' ? 'k' : 'v';
    else {
      if (kind !== 'v') open.pop();
      wanted = open.length ? ',' + open.at(-1) : '';
    }
  }
}

/** Parses an attribute that holds JSON. Where it is malformed, reports that and gives undefined. */
export function parseJsonAttribute(element: Element, name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = faultPosition(text);
    const message = `The ${name} attribute is not JSON, at position ${position}. ${(error as Error).message}`;
    report({ code: 'syntax', message, element, expression: text, position });
  }
}
