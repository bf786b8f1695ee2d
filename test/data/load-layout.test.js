import { expect } from '@open-wc/testing';
import { load } from 'bindwell';
import fc from 'fast-check';
import { rejection } from './support.js';

const read = (content, options, name = 'data.csv') => load(new File([content], name), options);
const lines = (text) => text.replaceAll('⏎', '\n');

describe('load finds the header and the separator of', () => {
  // The file, the names that it gives, and how many records.
  const files = [
    ['name,town,,⏎Ann,Oslo,new,call⏎Bo,Lima,old,write', 'name|town|column3|column4', 2],
    ['name,age,,,⏎Ann,30,a,b,c⏎Bo,40,d,e,f', 'name|age|column3|column4|column5', 2],
    ['name,town,,⏎⏎Ann,Oslo,new,call⏎⏎Bo,Lima,old,write', 'name|town|column3|column4', 2],
    ['Name,25%,50%,75%⏎a,1.5,7,8⏎b,4,2,9', 'Name|25%|50%|75%', 2],
    ['Station,101,205⏎a,1.5,7.2⏎b,4.1,2.2', '101|205|Station', 2],
    ['People, by age⏎In all⏎⏎name;town⏎Ann;Oslo⏎Bo;Lima⏎⏎Source: us, them', 'name|town', 3],
    ['a,,c⏎1,,3⏎4,5,6', 'a|column2|c', 2],
    ['id,tags,note⏎1,a;b⏎2,c;d⏎3,e;f,late', 'id|tags|note', 3],
    ['id,tags,note' + '⏎1,a;b;c'.repeat(200), 'id|tags|note', 200],
    ['id,tags⏎1,a|b⏎2,c|d', 'id|tags', 2],
    ['name;price, EUR⏎Tea;1,5⏎Jam;2,5', 'name|price, EUR', 2],
    ['a,b,c\td⏎e,f,g\th', 'a,b,c|d', 1],
    ['# Rain, by day⏎# Source: us, them, others⏎# Unit: mm⏎day,rain⏎1,2⏎2,5', 'day|rain', 2],
    ['# One, two⏎# Three, four⏎name,town⏎Ann,Oslo', 'name|town', 1],
    ['# See,"the notes⏎#⏎name;town⏎"Ann";Oslo', 'name|town', 1],
    ['# a,b⏎'.repeat(300) + 'day,rain⏎1,2⏎2,5', 'day|rain', 2],
    ['# Dogs, all of them⏎name⏎Rex⏎Bo', 'name', 2],
    ['Rain⏎# by day, in mm, rounded⏎day,rain⏎1,2⏎2,5', 'day|rain', 2],
    ['#,name⏎1,Ann⏎2,Bo', '#|name', 2],
    ['# Made today⏎#,name⏎a,Ann⏎b,Bo', '#|name', 2],
    ['# of items,name⏎3,Ann⏎4,Bo', '# of items|name', 2],
    ['##format=1⏎#CHROM\tPOS⏎chr1\t100⏎chr2\t300', '#CHROM|POS', 2],
    ['#hex,name⏎#fff,white⏎#000,black', '#hex|name', 2],
    ['colour,name⏎#fff,white⏎#000,black', 'colour|name', 2],
    ['Account,12345⏎Currency,EUR⏎⏎Date,Text,Amount⏎2024-01-05,Tea,-3.50', 'Date|Text|Amount', 1],
    ['Account,12345⏎Currency,EUR⏎Date,Text,Amount⏎2024-01-05,Tea,-3.50⏎2024-01-06,Jam,-1', 'Date|Text|Amount', 2],
    ['Account,12345⏎Currency,EUR⏎⏎Date,Amount⏎2024-01-05,-3.50⏎2024-01-06,2', 'Date|Amount', 2],
    ['Owner,Ann,⏎Account,12345,⏎,,⏎Date,Text,Amount⏎2024-01-05,Tea,-3.50', 'Date|Text|Amount', 1],
    [
      'Umsätze;Stand: 05.01.2024⏎⏎IBAN;DE02 1203⏎Bank;Acme⏎Kunde;Lee, Ann⏎Saldo;1.200,50;EUR⏎⏎Neueste zuerst.⏎⏎' +
        'Buchung;Valuta;Text;Betrag;Währung⏎05.01.2024;05.01.2024;Tee;-3,50;EUR',
      'Buchung|Valuta|Text|Betrag|Währung',
      1,
    ],
    [
      '"Source","Census",⏎⏎"Updated","2024-06-28",⏎⏎"Land","Code","1960","1961",⏎"Peru","PE","5","",',
      '1960|1961|Land|Code',
      1,
    ],
    ['Table 1: People, by region, age and sex⏎Thousands⏎⏎Region,Count⏎North,5⏎South,6⏎⏎Source: us', 'Region|Count', 3],
    ['Table 2⏎Region;Men;Women⏎North;1,5;2,5⏎⏎Notes⏎1) Rounded⏎2) Revised', 'Region|Men|Women', 4],
    ['"Best" customers⏎name,town⏎"Ann",Oslo⏎Bo,Lima', 'name|town', 2],
    ['Report, 2024⏎name;town' + '⏎Lee, Ann;Oslo'.repeat(50), 'name|town', 50],
    ['Report,,,Page 1⏎name,a,b,c⏎Ann,1,5,3', 'name|a|b|c', 1],
    ['Country,2021,2020⏎Peru,5,6', '2020|2021|Country', 1],
    ['Country,2021⏎Peru,5.5⏎Chad,7', '2021|Country', 2],
    ['Country,1/22/20,1/23/20⏎Peru,5,6', 'Country|1/22/20|1/23/20', 1],
    ['name,1,2,3⏎Ann,5,4,5⏎Bo,2,2,1', '1|2|3|name', 2],
    [',10,25⏎a,1,2⏎b,3,4', '10|25|column1', 2],
    ['0,1⏎5,9⏎7,3', '0|1', 2],
    ['name, age⏎Ann,30⏎Bo,40', 'name|age', 2],
    ['a,b⏎1,2⏎⏎a,b⏎3,4', 'a|b', 3],
    ['a,b,c⏎1,2,3⏎⏎Total,,6', 'a|b|c', 2],
    ['name, town⏎Ann⏎Bo, Lima', 'name|town', 2],
    ['a;b;⏎1;2;⏎3;4;', 'a|b', 2],
    ['price⏎1,5 kr⏎2,5 kr', 'price', 2],
    ['Owner,Ann⏎Bank,Acme⏎⏎name,town,land,role⏎Ann,Oslo,NO,boss⏎Bo,Lima,PE,', 'name|town|land|role', 2],
    ['Owner,Ann⏎⏎Bank,Acme⏎⏎⏎⏎name,town,land,role⏎⏎Ann,Oslo,NO,boss⏎⏎Bo,Lima,PE,', 'name|town|land|role', 2],
    ['Owner,Ann,⏎,,⏎Report,,⏎name,town,land⏎Ann,Oslo,NO', 'name|town|land', 1],
    ['Account:,DE12⏎From:,01.01.2024⏎⏎name,town⏎Ann,Oslo', 'name|town', 1],
    ['Account,12345⏎⏎#,name⏎1,Ann⏎2,Bo', '#|name', 2],
    ['Name:,Score:⏎Ann,3⏎⏎Bo,absent⏎Cy,4⏎Di,5', 'Name:|Score:', 4],
    ['#order,count⏎#1,2⏎#2,3⏎4,5', '#order|count', 3],
    ['#hex,name⏎#fff,white⏎#000,black⏎⏎Source,us', '#hex|name', 3],
    [',Report⏎⏎a,b,c⏎⏎Notes⏎1,Rounded', 'a|b|c', 2],
    ['Report⏎⏎,2019,2020⏎Men,5,6⏎Women,7,8', '2019|2020|column1', 2],
    ['Report⏎name,town,land⏎Ann,Oslo,NO⏎Bo,Lima,PE⏎⏎Notes⏎1,Rounded', 'name|town|land', 4],
    ['#id;count;note⏎⏎Group⏎Ann;47;157', '#id|count|note', 2],
    ['#id,count,note⏎7,absent,27⏎8,23,5⏎9,4,6', '#id|count|note', 3],
    ['#;count;note⏎#591;8⏎#389;2;late⏎#510;7', '#|count|note', 3],
    ['Sales report,,⏎Name,Town,Note⏎Ann,Oslo,x⏎Bo,Lima,y', 'Name|Town|Note', 2],
    ['sales,,⏎Guest,Place,Note⏎Ann,Oslo,x⏎Bo,Lima,y', 'Guest|Place|Note', 2],
    ['name;2024⏎⏎late;#109⏎⏎7;#888', '2024|name', 2],
    ['name;2024⏎⏎late;#109⏎7;#888⏎8;#12', '2024|name', 3],
    ['Item,2024⏎Tea,5⏎⏎Drinks,total⏎Cy,4⏎Di,5', '2024|Item', 4],
    [
      'Percentile,10,25,50,75,90⏎Men,1200,1800,2500,3400,4800⏎Women,1100,1600,2200,3000,4100',
      '10|25|50|75|90|Percentile',
      2,
    ],
    ['dose,0.5,1.0⏎A,1,2⏎B,3,4', 'dose|0.5|1.0', 2],
    ['Dose,0.5,1.0⏎A,1,2⏎B,3,4', 'Dose|0.5|1.0', 2],
    ['size,10,12⏎A,1,2⏎B,3,4', '10|12|size', 2],
    ['R1,TOP 10⏎5,9⏎7,3', 'R1|TOP 10', 2],
    ['sep=;⏎Title⏎a;b⏎1,5;2', 'a|b', 1],
  ];
  for (const [file, names, count] of files) {
    it(file.slice(0, 90), async () => {
      const records = await read(lines(file));
      expect([Object.keys(records[0]).join('|'), records.length]).to.deep.equal([names, count]);
    });
  }
});

describe('load refuses, and names the option that settles', () => {
  const files = [
    ['name,likes⏎Ann,tea,jam,figs⏎Bo,rice,kale,plums', 'syntax', 2, /headerLine/],
    ['name,age⏎Ann,30,a,b⏎Bo,40,c,d', 'syntax', 2, /headerLine/],
    ['2024-01-05;-3,50;-3,50⏎2024-01-06;-4,20;-7,70', 'ambiguous', 1, /columns/],
    ['name,,⏎Ann,4,9⏎Bo,7,3', 'ambiguous', 2, /columns/],
    ['name,note⏎Ann,tea,jam⏎Bo,1,2⏎Cy,3,4', 'ambiguous', 1, /headerLine: 1 or 2/],
    ['Guest,Note⏎Ann,tea,jam⏎Bo,1,2⏎Cy,3,4', 'ambiguous', 1, /headerLine: 1 or 2/],
    ['name,,⏎Ann,Oslo,x⏎Bo,Lima,y', 'ambiguous', 1, /headerLine: 1 or 2/],
    ['id,name⏎⏎A1,Ann,extra⏎A2,Bo,more', 'ambiguous', 1, /headerLine: 1 or 3/],
    ['Year,2024⏎⏎Date,Amount⏎2024-01-05,3⏎2024-01-06,2', 'ambiguous', 1, /headerLine: 1 or 3/],
    ['name,,⏎ann,oslo,x⏎bo,lima,y', 'ambiguous', 1, /headerLine: 1 or 2/],
    ['Ann,10,12⏎Bo,1,2⏎Cy,3,4', 'ambiguous', 1, /columns/],
    ['Tea;3,50 SEK⏎Jam;4,20 SEK', 'ambiguous', 1, /columns/],
    ['Ann,30⏎Bo,25', 'ambiguous', 1, /columns/],
    ['Ann,1999⏎Bo,2001', 'ambiguous', 1, /columns/],
    ['Ann,ann@example.com⏎Bo,bo@example.com', 'ambiguous', 1, /columns/],
    ['Payments⏎⏎2024-01-05,Tea,3⏎2024-01-06,Jam,4', 'ambiguous', 3, /columns/],
    ['2024-01-05,Tea,3', 'ambiguous', 1, /columns/],
    ['17⏎4⏎23', 'ambiguous', 1, /columns/],
    ['# 1,5⏎# 2,7', 'ambiguous', 1, /columns/],
    ['name,town⏎Ann,Oslo⏎Bo,Lima⏎⏎Source,us,2024', 'ambiguous', 1, /headerLine: 1 or 5/],
    ['Account,12345⏎⏎name,town⏎Ann,Oslo', 'ambiguous', 1, /headerLine: 1 or 3/],
    ['Name:,Town:⏎Ann,Oslo⏎Ed,Rome⏎⏎Bo,Lima,x⏎Cy,Rome,y', 'ambiguous', 1, /headerLine: 1 or 5/],
    ['#id,count⏎Bo,absent⏎Cy,4⏎Di,5', 'ambiguous', 1, /headerLine: 1 or 2/],
    ['tags⏎a;b⏎c;d', 'ambiguous', 1, /headerLine/],
    ['a,b;c⏎d,e;f', 'ambiguous', 1, /delimiter/],
    ['# name,town⏎Ann,Oslo⏎Bo,Lima', 'ambiguous', 1, /headerLine: 1 or 2/],
    ['a,b⏎1,2⏎3,4⏎⏎c,d,e⏎5,6,7', 'ambiguous', 1, /headerLine: 1 or 5/],
  ];
  for (const [file, code, line, message] of files) {
    it(file, async () => {
      const error = await rejection(read(lines(file)));
      expect([error.code, error.line]).to.deep.equal([code, line]);
      expect(error.message).to.match(message);
    });
  }

  it('and obeys that option', async () => {
    expect(await read('# Ages\nAnn,30', { columns: ['name', 'age'] })).to.deep.equal([{ name: 'Ann', age: '30' }]);
    expect(await read('size,7\nS,9', { headerLine: 1 })).to.deep.equal([{ size: 'S', 7: '9' }]);
    expect(await read('a,b;c\nd,e;f', { delimiter: ',' })).to.deep.equal([{ a: 'd', 'b;c': 'e;f' }]);
  });
});

it('load keeps the digits of a JSON fraction that is read as a string', async () => {
  const options = { types: { z: 'string' } };
  const record = '{ "z": 1.10, "n": 2.50, "inner": { "z": 3.0 } }';
  const expected = [{ z: '1.10', n: 2.5, inner: { z: 3 } }];
  expect(await read(`[${record}]`, options, 'data.json')).to.deep.equal(expected);
  expect(await read(record, options, 'data.jsonl')).to.deep.equal(expected);
});

describe('load reads quotes', () => {
  it('with spaces around them', async () => {
    expect((await read('a,b\n1,"x" \n2,"y" ')).map(({ b }) => b)).to.deep.equal(['x', 'y']);
    expect(await read('a,b\n "x, y", "z" or not')).to.deep.equal([{ a: 'x, y', b: '"z" or not' }]);
  });

  it('around a cell of 20 MB', async () => {
    const cell = 'some words, "quoted" in a line\n'.repeat(680_000) + '.';
    const [{ b }, last] = await read(`a,b\n1, "${cell.replaceAll('"', '""')}"\n2,x`);
    expect([b === cell, last]).to.deep.equal([true, { a: '2', b: 'x' }]);
  }).timeout(30_000);
});

it('load gives back any table, in any dialect and under any title', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'aé0,;|\t"\n #'), maxLength: 6 }).map((inner) => `x${inner}z`);
  const amount = fc.integer({ min: -9999, max: 9999 }).map((cents) => `${cents / 100}`);
  const cell = fc.oneof(
    text,
    fc.constant(''),
    amount.map((point) => point.replace('.', ',')),
  );
  const utf16 = (file, isLittle) => {
    const view = new DataView(new ArrayBuffer(file.length * 2));
    for (let at = 0; at < file.length; at++) view.setUint16(at * 2, file.charCodeAt(at), isLittle);
    return view;
  };
  const encodings = {
    'UTF-8': (file) => file,
    'UTF-8 with a mark': (file) => '\ufeff' + file,
    'UTF-16LE': (file) => utf16(file, true),
    'UTF-16BE with a mark': (file) => utf16('\ufeff' + file, false),
    'Windows-1252': (file) => Uint8Array.from(file, (letter) => letter.charCodeAt(0)),
  };
  const tables = fc.record({
    rows: fc.array(fc.tuple(text, amount, cell, cell), { minLength: 1, maxLength: 8 }),
    width: fc.integer({ min: 2, max: 4 }),
    by: fc.constantFrom(',', ';', '\t', '|'),
    quotesAll: fc.boolean(),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    endsLast: fc.boolean(),
    encoding: fc.constantFrom(...Object.keys(encodings)),
    above: fc.constantFrom(
      '',
      'Sales⏎',
      'Sales, by town⏎⏎',
      '# Made today⏎# One, two; three⏎',
      'Account¦12345⏎Owner:¦Ann⏎⏎',
    ),
  });
  const property = fc.asyncProperty(tables, async ({ rows, width, by, quotesAll, end, endsLast, encoding, above }) => {
    const names = ['name', 'sum', 'note', 'more'].slice(0, width);
    const table = rows.map((row) => row.slice(0, width).map((value) => value.replace(/é{5,}/, 'é')));
    const quote = (value) =>
      quotesAll || value.includes(by) || /["\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
    const body = [names, ...table].map((row) => row.map(quote).join(by)).join('\n');
    const file = (lines(above).replaceAll('¦', by) + body + (endsLast ? '\n' : '')).replaceAll('\n', end);
    const records = table.map((row) => Object.fromEntries(names.map((name, index) => [name, row[index]])));
    expect(await read(encodings[encoding](file))).to.deep.equal(records);
  });
  await fc.assert(property, { seed: 12, numRuns: 600 });
}).timeout(30_000);
