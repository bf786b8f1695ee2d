import { expect } from '@open-wc/testing';
import { load } from 'bindwell';
import { rejection } from './support.js';

const read = (content, name, options, type) => load(new File([content], name, { type }), options);
const bytes = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const withName = (hex) => bytes(`name,n\n${hex.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16)))},1`);

describe('load and encodings', () => {
  const names = [
    ['gbk', 'd5c5c8fd', '张三'],
    ['gbk', 'c0ee', '李'],
    ['euc-kr', 'b1e8b9ce', '김민'],
    ['shift_jis', '93639286', '田中'],
    ['shift_jis', '8e529363', '山田'],
    ['shift_jis', '97e996d8', '鈴木'],
    ['big5', 'a4fda440', '王一'],
    ['windows-1251', 'c8e2e0ed', 'Иван'],
    ['windows-1251', 'dfed', 'Ян'],
    ['koi8-r', 'efccd1', 'Оля'],
  ];
  for (const [encoding, hex, name] of names) {
    it(`refuses ${name} in ${encoding}, unless the caller or the server names it`, async () => {
      expect(await rejection(read(withName(hex), 'a.csv'))).to.include({ code: 'encoding', line: 2 });
      expect((await read(withName(hex), 'a.csv', { encoding }))[0].name).to.equal(name);
      expect((await read(withName(hex), 'a.csv', {}, `text/csv; charset=${encoding}`))[0].name).to.equal(name);
    });
  }

  it('reads short Western text as Windows-1252', async () => {
    const signs = { '€': '\x80', '’': '\x92', '“': '\x93', '”': '\x94', '–': '\x96' };
    for (const name of 'Þórð ação été à «é» “Å” ¿Qué? ±½ 5°C µg/m³ €€€ L’été Jää öö Größe A–Ö nº ÉTÉ äöü'.split(' ')) {
      const file = bytes(`name,n\n${name.replace(/[€’“”–]/g, (sign) => signs[sign])},1`);
      expect((await read(file, 'a.csv'))[0].name).to.equal(name);
    }
  });

  it('refuses a broken byte after a mark, and an encoding that does not exist', async () => {
    expect(await rejection(read(bytes('\xef\xbb\xbfa\nb\nZo\xeb'), 'a.csv'))).to.include({ code: 'encoding', line: 3 });
    expect(await rejection(read(bytes('\xff\xfea\0\n\0b'), 'a.csv'))).to.include({ code: 'encoding' });
    expect(await rejection(read('a', 'a.csv', { encoding: 'nonsense' }))).to.include({ code: 'encoding' });
  });

  it('honours a charset even for bytes that are valid UTF-8, and passes over one that is unknown or wrong', async () => {
    const name = async (file, charset) => (await read(file, 'a.csv', {}, `text/csv; charset=${charset}`))[0].name;
    expect(await name(withName('c2a5'), 'gbk')).to.equal('楼');
    expect(await name(withName('5a6feb'), 'ANSI')).to.equal('Zoë');
    expect(await name('name\nZoë', 'iso-8859-1')).to.equal('Zoë');
  });
});

describe('load and JSON', () => {
  const asText = { types: { id: 'string' } };

  it('keeps every digit where a string is asked for', async () => {
    const [long, short] = ['{"a":"\\\\","id": -9007199254740993}', '{"id":7}'];
    const records = [{ a: '\\', id: '-9007199254740993' }, { id: '7' }];
    expect(await read(`[${long},${short}]`, 'a.json', asText)).to.deep.equal(records);
    expect(await read(`${long}\n${short}`, 'a.jsonl', asText)).to.deep.equal(records);
    expect(await read(`{"data":[${long},${short}]}`, 'a.json', asText)).to.deep.equal({ data: records });
    expect(await read(long, 'a.json', asText)).to.deep.equal(records[0]);
  });

  it('refuses any other integer that would lose digits', async () => {
    const error = await rejection(read('[{},\n{"id":9007199254740993}]', 'a.json'));
    expect(error).to.include({ code: 'value', line: 2 });
    expect(error.message).to.include(`types: { "id": 'string' }`);
    expect(await rejection(read('{}\n{"id":9007199254740993}', 'a.jsonl'))).to.include({ code: 'value', line: 2 });
    for (const text of ['9007199254740993', '[9007199254740993.0]', '[{"of":{"id":9007199254740993}}]']) {
      expect(await rejection(read(text, 'a.json', asText)), text).to.include({ code: 'value' });
    }
  });

  it('reads floats, and long numbers that lose nothing', async () => {
    const text =
      '[9007199254740992,100000000000000000000,0.12345678901234567890,12345678901234567.5,1e30," 9007199254740993"]';
    expect(await read(text, 'a.json')).to.deep.equal(JSON.parse(text));
  });

  it('reads any depth', async () => {
    let value = await read('['.repeat(50_000) + '{"2":1}' + ']'.repeat(50_000), 'a.json');
    while (Array.isArray(value)) [value] = value;
    expect(value).to.deep.equal({ 2: 1 });
  });

  it('applies types to the one list of records in a wrapper', async () => {
    const types = { sum: 'number' };
    expect(await read('{"page":{"data":[{"sum":"5"}]},"links":[{}]}', 'a.json', { types })).to.deep.equal({
      page: { data: [{ sum: 5 }] },
      links: [{}],
    });
    const twoLists = read('{"a":[{"sum":"5"}],"b":[{"sum":"6"}]}', 'a.json', { types });
    expect(await rejection(twoLists)).to.include({ code: 'ambiguous' });
  });

  it('applies types only to keys that a record has itself', async () => {
    const types = { constructor: 'number', ['__proto__']: 'number' };
    const records = await read('[{"constructor":"1","__proto__":"2"},{}]', 'a.json', { types });
    expect(JSON.stringify(records)).to.equal('[{"constructor":1,"__proto__":2},{}]');
    expect(await rejection(read('a,b\n1,2', 'a.csv', { types }))).to.include({ code: 'value' });
  });
});

it('load takes the format from the real extension alone', async () => {
  for (const name of ['export-jsonl.csv', 'a+json.csv', 'a.json.csv']) {
    expect(await read('a,b\n1,2', name), name).to.deep.equal([{ a: '1', b: '2' }]);
  }
});

it('load decides the order of day and month once for a column', async () => {
  const records = await read('day,n\n01/02/2024,1\n25/02/2024,2', 'a.csv', { types: { day: 'date' } });
  expect(records.map(({ day }) => day)).to.deep.equal([new Date(2024, 1, 1), new Date(2024, 1, 25)]);
});

it('load finds a table of very long rows in a .txt file', async () => {
  const records = await read('a\tb\n' + `${'x'.repeat(5000)}\ty\n`.repeat(80), 'a.txt');
  expect([records.length, records[0].b]).to.deep.equal([80, 'y']);
});

describe('load', () => {
  it('names the line of a fault in JSON after a huge string, or inside one', async () => {
    for (const string of ['x'.repeat(20e6), 'x\\n'.repeat(7e6)]) {
      expect(await rejection(read(`["${string}",\n]`, 'a.json'))).to.include({ code: 'syntax', line: 2 });
      expect(await rejection(read(`[\n1,\n"${string}`, 'a.json'))).to.include({ code: 'syntax', line: 3 });
    }
  }).timeout(60_000);

  it('takes a long integer that a number writes with the same digits', async () => {
    const text = '[100000000000000000000000, -602214076000000000000000]';
    expect(await read(text, 'a.json')).to.deep.equal([1e23, -6.02214076e23]);
    expect(await rejection(read('[100000000000000000000001]', 'a.json'))).to.include({ code: 'value' });
  });

  it('reads a time in the zone that it names, and refuses an unknown zone', async () => {
    const options = { types: { at: 'date' } };
    const [{ at }] = await read('at\n2024-03-05T10:00[Asia/Tokyo]', 'a.csv', options);
    expect(at.toISOString()).to.equal('2024-03-05T01:00:00.000Z');
    const error = await rejection(read('at\n2024-03-05[planned]', 'a.csv', options));
    expect(error.message).to.include('is no date');
  });

  it('reads a diameter in Windows-1252', async () => {
    expect(await read(bytes('size,n\nØ×L,1'), 'a.csv')).to.deep.equal([{ size: 'Ø×L', n: '1' }]);
  });
});
