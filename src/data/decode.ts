import { lineAt, refuse } from './load-error.js';

const SIGNATURES: [RegExp, string][] = [
  [/^(504b0304|d0cf11e0)/, 'is a workbook or a zip archive. Open it and save the sheet as CSV.'],
  [/^1f8b/, 'is compressed with gzip. Unpack it, or serve it with Content-Encoding: gzip.'],
  [/^255044462d/, 'is a PDF document. Export the data as CSV or JSON.'],
  [/^(fffe0000|0000feff)/, 'is UTF-32 text. Save it as UTF-8.'],
];

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node reads Windows-1252 as Latin-1 and loses the euro sign and curly quotes.
  return decoder.encoding === 'windows-1252' ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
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

function decodeUnmarked(bytes: Uint8Array, declared: string | undefined): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Servers call nearly everything UTF-8, so only another claim means something.
    if (declared && !/^utf-?8$/i.test(declared)) return decodeAs(declared, bytes);
  }
  const text = decodeAs('windows-1252', bytes);
  // Western text has its accents singly. Whole words of them are another script, or UTF-8 with damage in it.
  const foreign = /[\xc0-\xff]{5}|[\x81\x8d\x8f\x90\x9d]|Ã[\xa0-\xbf]|â€/.exec(text);
  if (foreign && !text.includes('\0')) {
    const message = "The text is neither UTF-8 nor Windows-1252. Save it as UTF-8, or name it: encoding: 'shift_jis'.";
    refuse('encoding', message, { line: lineAt(text, foreign.index) });
  }
  return text;
}

/** The text of a file, with `\n` for every line ending. `chosen` is the caller's encoding, `declared` the server's. */
export function decode(bytes: Uint8Array, chosen?: string, declared?: string): string {
  const start = Array.from(bytes.subarray(0, 5), (byte) => byte.toString(16).padStart(2, '0')).join('');
  for (const [signature, advice] of SIGNATURES) if (signature.test(start)) refuse('not-data', `The file ${advice}`);
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[start.slice(0, 4)];
  const encoding = marked ?? (start.startsWith('efbbbf') ? 'utf-8' : (chosen ?? unmarkedUtf16(bytes)));
  const text = (encoding ? decodeAs(encoding, bytes) : decodeUnmarked(bytes, declared))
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
