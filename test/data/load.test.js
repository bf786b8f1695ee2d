import { expect } from '@open-wc/testing';
import * as bindwell from 'bindwell';
import fc from 'fast-check';
import { rejection } from './support.js';

// The global is there when load-in-script.test.js runs these tests.
const { load } = globalThis.Bindwell ?? bindwell;

const read = (content, name = 'data.csv', options) => load(new File([content], name), options);
const bytes = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const utf16 = (text, bigEndian) =>
  Uint8Array.from(
    [...text].flatMap((character) => {
      const pair = [character.charCodeAt(0) & 255, character.charCodeAt(0) >> 8];
      return bigEndian ? pair.reverse() : pair;
    }),
  );

const clean = 'name,zip,note\nZoë,01067,"5 €, or so"\nBo,00501,"Said ""hi""\nand left"\n';
const people = [
  { name: 'Zoë', zip: '01067', note: '5 €, or so' },
  { name: 'Bo', zip: '00501', note: 'Said "hi"\nand left' },
];
const separated = (by) => clean.replace(/,(?! )/g, by);

describe('load gives the same records for a table with', () => {
  const forms = {
    'nothing odd': clean,
    'a byte-order mark': '\ufeff' + clean,
    'UTF-16, little-endian': utf16('\ufeff' + clean),
    'UTF-16, big-endian': utf16('\ufeff' + clean, true),
    'UTF-16 and no mark': utf16(clean),
    'Windows-1252': bytes(clean.replace('€', '\x80')),
    semicolons: separated(';'),
    tabs: separated('\t'),
    bars: separated('|'),
    'a sep= line': 'sep=^\r\n' + separated('^'),
    'spaces after the commas': separated(', '),
    'Windows line endings': clean.replaceAll('\n', '\r\n'),
    'old Mac line endings': clean.replaceAll('\n', '\r'),
    'mixed line endings': clean.replace('\n', '\r\n'),
    'no last line ending': clean.trimEnd(),
    'blank rows': '\n' + clean.replace('\nBo', '\n\n,,\n  \nBo') + ',,\n\n',
    'trailing empty columns': clean.replace(/(note|so"|left")\n/g, '$1,,\n'),
    'a title': 'Customers\n' + clean,
    'a padded title': 'Customers,,\n,,\n' + clean,
    'a title that has a comma': 'Customers, March\n\n' + clean,
    'a title that has a comma, above semicolons': 'Customers, March\n' + separated(';'),
    'a code fence': '```csv\n' + clean + '```\n',
  };
  for (const [form, content] of Object.entries(forms)) {
    it(form, async () => expect(await read(content)).to.deep.equal(people));
  }

  it('any cells, separator and line ending', async () => {
    const cell = fc.string({ unit: fc.constantFrom('a', 'é', '0', ',', ';', '"', '\n', ' '), maxLength: 5 });
    const rows = fc.array(
      fc.record({ a: cell.map((text) => `x${text}`), b: cell, c: cell }, { noNullPrototype: true }),
    );
    const property = fc.asyncProperty(
      rows,
      fc.constantFrom(',', ';'),
      fc.constantFrom('\n', '\r\n'),
      async (all, by, end) => {
        const lines = all.map((row) =>
          Object.values(row)
            .map((text) => `"${text.replaceAll('"', '""')}"`)
            .join(by),
        );
        expect(await read([`a${by}b${by}c`, ...lines].join(end))).to.deep.equal(all);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 150 });
  });
});

describe('load reads', () => {
  it('a single column, whatever its cells contain', async () => {
    expect(await read('name\nRex\n"Lee, Ann"\nEk, Bo\n')).to.deep.equal([
      { name: 'Rex' },
      { name: 'Lee, Ann' },
      { name: 'Ek, Bo' },
    ]);
    expect(await read('price\n1,5\n2,25\n')).to.deep.equal([{ price: '1,5' }, { price: '2,25' }]);
    expect(await read('# Exported: today\nname\n"a\nb"')).to.deep.equal([{ name: 'a\nb' }]);
  });

  it('semicolons between decimal commas', async () => {
    expect(await read('a;b\n1,5;2,5\n3,5;4,5')).to.deep.equal([
      { a: '1,5', b: '2,5' },
      { a: '3,5', b: '4,5' },
    ]);
  });

  it('short rows, and columns without a name or with the same one', async () => {
    expect(await read(',a,a,\n1,2\n3,4,5,6')).to.deep.equal([
      { column1: '1', a: '2', a_2: '', column4: '' },
      { column1: '3', a: '4', a_2: '5', column4: '6' },
    ]);
  });

  it('the second row as the header, where the first names groups of columns', async () => {
    expect(await read('Who,,Where,\na,b,c,d\n1,2,3,4')).to.deep.equal([{ a: '1', b: '2', c: '3', d: '4' }]);
  });

  it('a column named __proto__ as data', async () => {
    expect(Object.entries((await read('__proto__,b\n1,2'))[0])).to.deep.equal([
      ['__proto__', '1'],
      ['b', '2'],
    ]);
  });

  it('tab-separated text whose quotes are only text', async () => {
    expect(await read('name\tn\n"Weird" Al\t1', 'a.tsv')).to.deep.equal([{ name: '"Weird" Al', n: '1' }]);
  });

  it('a table with no header, or with its header on a given line', async () => {
    expect(await read('1,2\n3,4', 'a.csv', { columns: ['x', 'y'] })).to.deep.equal([
      { x: '1', y: '2' },
      { x: '3', y: '4' },
    ]);
    expect(await read('Group,Group\nx,y\n1,2', 'a.csv', { headerLine: 2 })).to.deep.equal([{ x: '1', y: '2' }]);
  });

  it('an empty table as no records', async () => {
    expect([await read(''), await read('a,b\n')]).to.deep.equal([[], []]);
  });

  it('JSON, JSON Lines and text, by extension in any case or by content', async () => {
    for (const name of ['a.JSON', 'a.jsonl', 'a']) {
      expect(await read('\ufeff[{"a":1},\r\n{"a":2}]', name), name).to.deep.equal([{ a: 1 }, { a: 2 }]);
      expect(await read('{"a":1}\r\n\r\n{"a":2}\r\n', name), name).to.deep.equal([{ a: 1 }, { a: 2 }]);
    }
    for (const name of ['a.TXT', 'a'])
      expect(await read('one\r\n\r\ntwo, three \r\n', name)).to.deep.equal(['one', 'two, three']);
    expect(await load(new Blob([clean]))).to.deep.equal(people);
  });

  it("a spreadsheet's Unicode Text as a table, unless told that it is text", async () => {
    expect(await read(utf16('\ufeff' + separated('\t')), 'Book1.txt')).to.deep.equal(people);
    expect(await read('a\tb\n1\t2', 'a.txt', { format: 'text' })).to.deep.equal(['a\tb', '1\t2']);
  });

  it('an address, by its extension, media type and charset', async () => {
    expect(await load('/load/dogs.CSV?fresh=a.json')).to.deep.equal([{ name: 'Rex', age: '3' }]);
    expect(await load(new URL('/load/api', location.href))).to.deep.equal([{ name: 'Rex' }]);
    expect(await load('/load/export')).to.deep.equal([{ n: 'Москва' }]);
    expect(await load('/load/mislabelled')).to.deep.equal([{ name: 'Zoë' }]);
    expect(await load('/load/script')).to.deep.equal({ ok: true });
  });
});

describe('load with types', () => {
  const cell = async (text, type, locale) =>
    (await read(`v\tw\n${text}\t-`, 'a.tsv', { types: { v: type }, locale }))[0].v;

  it('reads numbers in the locale', async () => {
    const numbers = [
      ['1234.5', undefined, 1234.5],
      ['-1e3', undefined, -1000],
      ['007', undefined, 7],
      ['', undefined, null],
      ['1,234.50', 'en', 1234.5],
      ['($1,200)', 'en', -1200],
      ['1.1%', 'en', 0.011],
      ['１２．５', 'ja', 12.5],
      ['1.234', 'de', 1234],
      ['−1.234,5 €', 'de', -1234.5],
      ['1\u00a0234,5', 'fr', 1234.5],
      ["1'234.5", 'de-CH', 1234.5],
      ['12,34,567', 'en-IN', 1234567],
      ['١٢٫٥', 'ar-EG', 12.5],
      ['5-', 'de', -5],
    ];
    for (const [text, locale, number] of numbers) expect(await cell(text, 'number', locale), text).to.equal(number);
  });

  it('refuses a number that it would have to guess or round', async () => {
    for (const [text, locale] of [
      ['1,234'],
      ['1,5', 'en'],
      ['1.5', 'de'],
      ['0.125', 'de'],
      ['n/a'],
      ['-'],
      ['9007199254740993'],
    ]) {
      expect(await rejection(cell(text, 'number', locale)), text).to.include({ code: 'value', line: 2 });
    }
    expect(await rejection(read('a;b\n1.234;x', 'a.csv', { types: { a: 'number' } }))).to.include({
      code: 'ambiguous',
    });
  });

  it('reads dates in the locale, at local midnight', async () => {
    const forms = [
      ['2024-03-01'],
      ['2024/3/1'],
      ['20240301'],
      ['1 Mar 2024'],
      ['Friday, March 1st, 2024'],
      ['3/1/2024', 'en-US'],
      ['01/03/2024', 'en-GB'],
      ['1. März 2024', 'de'],
      ['01.03.2024', 'de'],
      ['1 de marzo de 2024', 'es'],
      ['2024年3月1日', 'ja'],
    ];
    for (const [text, locale] of forms)
      expect(await cell(text, 'date', locale), text).to.deep.equal(new Date(2024, 2, 1));
    expect(await cell('25/12/2024 1:05 PM', 'date')).to.deep.equal(new Date(2024, 11, 25, 13, 5));
    expect(await cell('2024-03-01T10:00:00.5+02:00', 'date')).to.deep.equal(new Date('2024-03-01T08:00:00.500Z'));
  });

  it('refuses an ambiguous or impossible date', async () => {
    for (const [text, locale] of [['01/02/2024'], ['01/02/2024', 'en'], ['1/2/24', 'en-US']]) {
      expect(await rejection(cell(text, 'date', locale)), text).to.include({ code: 'ambiguous', line: 2 });
    }
    expect((await rejection(cell('01/02/2024', 'date'))).message).to.match(
      /a\.tsv, line 2: "01\/02\/2024" in the column "v".*locale/,
    );
    for (const [text, locale] of [
      ['2023-02-29'],
      ['25/12/2024', 'en-US'],
      ['45352'],
      ['2024-01-01 25:00'],
      ['1 Foo 2024'],
    ]) {
      expect(await rejection(cell(text, 'date', locale)), text).to.include({ code: 'value' });
    }
  });

  it('reads booleans, runs functions, and converts JSON records too', async () => {
    expect([await cell('TRUE', 'boolean'), await cell('no', 'boolean')]).to.deep.equal([true, false]);
    expect(await cell('a b', (text) => text.split(' '))).to.deep.equal(['a', 'b']);
    expect(await rejection(cell('x', BigInt))).to.include({ code: 'value', line: 2 });
    expect(await read('[{"n":"1"},{"n":2},{}]', 'a.json', { types: { n: 'number' } })).to.deep.equal([
      { n: 1 },
      { n: 2 },
      {},
    ]);
  });

  it('finds a column in any letter case, and names the columns when it is missing', async () => {
    expect(await read('AGE,b\n3,4', 'a.csv', { types: { age: 'number' } })).to.deep.equal([{ age: 3, b: '4' }]);
    expect((await rejection(read('a,b\n3,4', 'a.csv', { types: { age: 'number' } }))).message).to.match(
      /"age".*"a", "b"/,
    );
  });
});

describe('load names the cause, the line and the remedy for', () => {
  const faults = {
    'an unclosed quote': [() => read('Title\n\na,b\n"x\ny",1\n2,"oops\n3,4\n'), 'syntax', 6, /quote.*Close it/],
    'an unclosed quote before other quotes': [() => read('a,b\n1,"oops\n2,"fine"\n'), 'syntax', 2, /quote/],
    'an unclosed quote in the header': [() => read('"a,b\n1,2\n'), 'syntax', 1, /quote/],
    'a cell too many': [() => read('sep=,\na,b\n1,2\n3,4,5\n'), 'syntax', 4, /"5".*Put quotes/],
    'a title that may be a header': [() => read('Our dogs\n\nname\nRex\n'), 'ambiguous', 1, /headerLine/],
    'broken JSON': [() => read('[\n{"a": 1},\n{"a": 2,}\n]', 'a.json'), 'syntax', 3, /"}".*comma/],
    'JSON that is cut off': [() => read('{"a": [1,\n2\n', 'a.json'), 'syntax', 2, /ends too early/],
    'a broken line of JSON Lines': [() => read('{}\n\n{a}\n', 'a.jsonl'), 'syntax', 3, /JSON/],
    'a workbook': [() => read(bytes('PK\x03\x04\x14\0')), 'not-data', undefined, /workbook.*save the sheet as CSV/],
    'an old workbook': [() => read(bytes('\xd0\xcf\x11\xe0\xa1'), 'a.XLS'), 'not-data', undefined, /workbook/],
    'an image': [() => read(bytes('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0')), 'not-data', 3, /not text/],
    'another code page': [() => read(bytes('n\n\xcc\xee\xf1\xea\xe2\xe0')), 'encoding', 2, /encoding:/],
    'an HTML page': [() => load('/load/signed-out.json'), 'not-data', undefined, /HTML.*sign-in/],
    'a missing file': [
      () => load('/load/none.csv?key=secret'),
      'http',
      undefined,
      /^Cannot read none.csv: .*404. Check/,
    ],
    'a server error': [() => load('/load/broken.csv'), 'http', undefined, /503. Try again/],
    'a download that breaks off': [() => load('/load/cut.csv'), 'network', undefined, /connection/],
    'a download over 200 MB, without waiting for it': [() => load('/load/huge.csv'), 'too-large', undefined, /200 MB/],
  };
  for (const [fault, [action, code, line, message]] of Object.entries(faults)) {
    it(fault, async () => {
      const error = await rejection(action());
      expect([error.name, error.code, error.line]).to.deep.equal(['LoadError', code, line]);
      expect(error.message).to.match(message);
    });
  }

  it('a file over 200 MB, without reading it', async () => {
    const file = new Blob(Array(201).fill(new Blob([new Uint8Array(1 << 20)])));
    file.arrayBuffer = () => expect.fail('The file was read.');
    expect(await rejection(load(file))).to.include({ code: 'too-large' });
  });

  it('no file at all', async () => expect((await rejection(load(undefined))).message).to.match(/needs an address/));
});

it('load rejects with the reason when its signal is aborted', async () => {
  for (const source of ['/load/slow.csv', new Blob([clean])]) {
    const controller = new AbortController();
    const loading = load(source, { signal: controller.signal });
    controller.abort();
    expect(await rejection(loading)).to.equal(controller.signal.reason);
  }
});
