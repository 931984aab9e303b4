import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CFB } from '@e965/xlsx';
import fc from 'fast-check';
import { Allowance } from './allowance';
import { type Cell, NO_RESULT, ownCells } from './grid';
import { readSheets } from './sheets';
import { formulaOfTokens, type Targets } from './xls-formula';
import { applyRecords } from './xls-records';

const targets: Targets = { prefix: (link) => ['S!', '#REF!'][link], name: () => undefined };
const hex = (bytes: string) => Buffer.from(bytes.replaceAll(' ', ''), 'hex');
const decode = (bytes: Buffer, sharedBy?: { row: number; col: number }) =>
  formulaOfTokens({ bytes, length: bytes.length, sharedBy }, targets);
const record = (type: number, data: string) =>
  Buffer.concat([Buffer.from([type & 255, type >> 8, hex(data).length, 0]), hex(data)]);

// The tokens are written from [MS-XLS] 2.5.198.
describe('the tokens of an .xls formula', () => {
  it.each([
    ['1e0100 1e0200 1e0300 04 04', '1-(2-3)'],
    ['1e0100 1e0200 03 13', '-(1+2)'],
    ['24 0000 00c0 24 0100 0100 10 19100000', 'SUM((A1,$B$2))'],
    ['5a 0100 0000 00c0 2a 00000000 03', '#REF!+#REF!'],
    ['5a 0200 0000 00c0', ''],
    ['1e0100 41 ff7f', ''],
    ['1e0100 1e0100', ''],
    ['4c ffff ffc0', ''],
    ['01 0000 0000', ''],
  ])('%s read %j', (bytes, formula) => {
    expect(decode(hex(bytes))).toBe(formula);
  });

  it.each([
    ['4c ffff ffc0', 'B4'],
    ['5a 0000 0100 0080', 'S!$A6'],
    ['2d 0000 ffff 0040 01c0', 'C$1:D4'],
    ['17 05 00 444e313030', '"DN100"'],
  ])('%s, shared by C5, read %j', (bytes, formula) => {
    expect(decode(hex(bytes), { row: 4, col: 2 })).toBe(formula);
  });

  it('are read or declined, whatever they are', () => {
    const bytes = fc.array(fc.oneof(fc.nat(0x3d), fc.nat(2), fc.nat(255)), { maxLength: 40 });
    fc.assert(
      fc.property(bytes, (tokens) => !/undefined|NaN/.test(decode(Buffer.from(tokens)))),
      { seed: 5, numRuns: 3000 },
    );
  });
});

describe('the records of an .xls file', () => {
  const file = readFileSync(join(__dirname, '../../../../test/cases/formats/formulas.xls'));

  it('may be damaged anywhere', () => {
    const stream = Buffer.from(CFB.find(CFB.read(file, { type: 'buffer' }), '/Workbook').content);
    const changes = fc.array(fc.tuple(fc.nat(stream.length - 1), fc.nat(255)), {
      minLength: 1,
      maxLength: 60,
      size: 'max',
    });
    fc.assert(
      fc.property(changes, (pairs) => {
        const damaged = Buffer.from(stream);
        for (const [at, byte] of pairs) damaged[at] = byte;
        const cells = Array.from({ length: 11 }, (_, at): Cell => ({ row: at + 1, col: 1, value: 0 }));
        applyRecords(damaged, [cells], new Allowance());
      }),
      { seed: 5, numRuns: 300 },
    );
  });

  it.each([
    ['0', '0000000000000000'],
    ['an empty text', '030000000000ffff'],
  ])('give no result where the writer left %s for a shared formula', async (_, result) => {
    const begin = (kind: string) => record(0x809, `0006 ${kind} ${'00'.repeat(12)}`);
    const formula = (row: string) =>
      record(0x06, `${row} 0000 0000 ${result} 0800 00000000 0500 01 0000 0000`);
    const stream = Buffer.concat([
      ...[begin('0500'), record(0x85, '25000000 0000 01 00 73'), record(0x0a, ''), begin('1000')],
      ...[
        formula('0000'),
        record(0x4bc, '0000 0100 00 00 00 02 0500 4c 0000 01c0'),
        formula('0100'),
        record(0x0a, ''),
      ],
    ]);
    const container = CFB.utils.cfb_new();
    CFB.utils.cfb_add(container, 'Workbook', stream);
    const [{ lines }] = await readSheets(CFB.write(container, { type: 'buffer' }));
    expect(lines.flatMap(ownCells)).toMatchObject(
      ['B1', 'B2'].map((text) => ({ value: { error: NO_RESULT }, formula: text })),
    );
  });
});
