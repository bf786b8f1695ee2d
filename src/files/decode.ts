import { lineAt, quoted, refuse } from './load-error.js';
import { findForeignText } from './western-text.js';

const SIGNATURES: [RegExp, string][] = [
  [/^(504b0304|d0cf11e0)/, 'is a workbook or a zip archive. Open it and save the sheet as CSV.'],
  [/^1f8b/, 'is compressed with gzip. Unpack it, or serve it with Content-Encoding: gzip.'],
  [/^255044462d/, 'is a PDF document. Export the data as CSV or JSON.'],
  [/^(fffe0000|0000feff)/, 'is UTF-32 text. Save it as UTF-8.'],
];

const ADVICE = "Save it as UTF-8, or name its encoding: 'shift_jis', 'gbk' or 'windows-1251', for example.";
/** What Windows and Python call the encodings that the web knows by other names. */
const ALIASES = new Map([
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
  ['cp874', 'windows-874'],
  ['latin-1', 'windows-1252'],
  ['utf-8-sig', 'utf-8'],
]);

/** The standard name for a label, if there is a decoder for it. */
function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(ALIASES.get(label.toLowerCase()) ?? label).encoding;
  } catch {
    return undefined;
  }
}

/** Undefined if the bytes are not valid in the encoding. */
function tryDecoding(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    // Unless it streams, Node reads Windows-1252 as Latin-1 and loses the euro sign and curly quotes.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: encoding === 'windows-1252' });
  } catch {
    return undefined;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const text = tryDecoding(encoding, bytes);
  if (text !== undefined) return text;
  const damaged = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
  const message = `The text is damaged here, or is not ${encoding.toUpperCase()}. Export it again as UTF-8.`;
  refuse('encoding', message, { line: lineAt(damaged, damaged.indexOf('\ufffd')) });
}

/** UTF-16 without a byte-order mark shows in the zero halves of its digits, separators and line ends. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 2000);
  sample.forEach((byte, index) => byte || zeros[index % 2]++);
  const [even, odd] = zeros;
  if (Math.abs(even - odd) > Math.max(sample.length / 20, (even + odd) / 2))
    return even > odd ? 'utf-16be' : 'utf-16le';
}

/** Servers often declare a default and send UTF-8. This says whether valid UTF-8 is too unlikely to be chance. */
function isSurelyUtf8(text: string, declared: string): boolean {
  if (declared === 'iso-2022-jp') return !text.includes('\x1b');
  if (declared.startsWith('utf-16')) return text.includes('\n') && !text.includes('\0');
  // Two bytes of these encodings can pass for a character of UTF-8, but hardly three.
  return !/^(gb|big5|euc|shift)/.test(declared) || /[\u0800-\uffff]/.test(text);
}

function decodeUnmarked(bytes: Uint8Array, declared: string | undefined): string {
  const utf8 = tryDecoding('utf-8', bytes);
  // Servers call nearly everything UTF-8, so only another claim means something.
  if (declared && declared !== 'utf-8') {
    if (utf8 === undefined) return decodeAs(declared, bytes);
    return isSurelyUtf8(utf8, declared) ? utf8 : (tryDecoding(declared, bytes) ?? utf8);
  }
  if (utf8 !== undefined) {
    const escape = utf8.indexOf('\x1b$B');
    if (escape < 0) return utf8;
    refuse('encoding', "The text is not UTF-8. Name its encoding: 'iso-2022-jp'.", { line: lineAt(utf8, escape) });
  }
  const text = decodeAs('windows-1252', bytes);
  const foreign = text.includes('\0') ? -1 : findForeignText(text);
  if (foreign < 0) return text;
  refuse('encoding', `The text is neither UTF-8 nor Windows-1252. ${ADVICE}`, { line: lineAt(text, foreign) });
}

function chosenEncoding(label: string): string {
  return encodingNamed(label) ?? refuse('encoding', `The encoding ${quoted(label)} is unknown. ${ADVICE}`);
}

/** The text of a file, with `\n` for every line ending. `chosen` is the caller's encoding, `declared` the server's. */
export function decode(bytes: Uint8Array, chosen?: string, declared?: string): string {
  const start = Array.from(bytes.subarray(0, 5), (byte) => byte.toString(16).padStart(2, '0')).join('');
  for (const [signature, advice] of SIGNATURES) if (signature.test(start)) refuse('not-data', `The file ${advice}`);
  const marked = start.startsWith('efbbbf') ? 'utf-8' : { fffe: 'utf-16le', feff: 'utf-16be' }[start.slice(0, 4)];
  const encoding = marked ?? (chosen ? chosenEncoding(chosen) : unmarkedUtf16(bytes));
  const text = (encoding ? decodeAs(encoding, bytes) : decodeUnmarked(bytes, declared && encodingNamed(declared)))
    .replace(/\r\r?\n|\r/g, '\n')
    // Files joined end to end keep their marks, and DOS programs end a file with Ctrl+Z.
    .replace(/^\ufeff+|\cZ$/gm, '');
  const zero = text.indexOf('\0');
  if (zero >= 0) {
    const message = 'There is a zero byte, so the file is damaged or is not text. Export it again as CSV or JSON.';
    refuse('not-data', message, { line: lineAt(text, zero) });
  }
  return text;
}
