import * as SheetJs from '@e965/xlsx';
import { checkWorkbook, renderReport } from '@pipeaudit/checker';
import { bundleFiles } from '@pipeaudit/workbook';
import { zipSync } from 'fflate';
import * as iconv from 'iconv-lite';
import { caseFile } from './support/designs';
import { Service } from './support/service';

/** Four of its C values are too high. */
const LOOP = caseFile('loop-network.xlsx');
const savedAs = (bookType: SheetJs.BookType): Buffer =>
  SheetJs.write(SheetJs.read(LOOP), { type: 'buffer', bookType });

/** C = 170 is too high for any pipe. */
const CSV = '管路番号,始点,終点,管長(m),管種,呼び径(mm),流速係数\r\nP1,A,B,120.0,VU,200,170\r\n';
const INP = '[JUNCTIONS]\nA 0 30\n[RESERVOIRS]\nT 50\n[PIPES]\n1 T A 100 50 130\n[OPTIONS]\nUnits LPS';

function encrypted(): Buffer {
  const file = SheetJs.CFB.utils.cfb_new();
  SheetJs.CFB.utils.cfb_add(file, 'EncryptedPackage', Buffer.alloc(64));
  return SheetJs.CFB.write(file, { type: 'buffer' });
}

const DEFICIENT = { verdict: 'deficient', error: null };
const unreadable = (cause: string) => ({ verdict: 'unreadable', error: expect.stringContaining(cause) });

let service: Service;
beforeAll(async () => void (service = await Service.start()));

// The length of the name decides whether the bytes reach the processor at an odd or an even offset.
it.each<[string, () => Uint8Array | Promise<Uint8Array>, object]>([
  ['plain.xlsx', () => LOOP, DEFICIENT],
  ['macros.xlsm', () => savedAs('xlsm'), DEFICIENT],
  ['old.xls', () => savedAs('biff8'), DEFICIENT],
  ['open.ods', () => savedAs('ods'), DEFICIENT],
  ['utf-8.csv', () => Buffer.from(CSV), DEFICIENT],
  ['shift-jis.csv', () => iconv.encode(CSV, 'cp932'), DEFICIENT],
  ['utf-16.tsv', () => iconv.encode(CSV.replaceAll(',', '\t'), 'utf16'), DEFICIENT],
  ['network.inp', () => Buffer.from(INP), DEFICIENT],
  ['utf-16.inp', () => iconv.encode(INP, 'utf16'), DEFICIENT],
  ['folder.zip', () => zipSync({ 'a.xls': savedAs('biff8') }), DEFICIENT],
  ['together.zip', () => bundleFiles([{ name: 'a.xls', bytes: savedAs('biff8') }]), DEFICIENT],
  ['password.xlsx', encrypted, unreadable('password-protected')],
  ['damaged.xlsx', () => LOOP.subarray(0, 3000), unreadable('is damaged')],
  ['damaged.xls', () => savedAs('biff8').subarray(0, 300), unreadable('is damaged')],
  ['empty.xlsx', () => Buffer.alloc(0), unreadable('is empty')],
  ['letter.csv', () => Buffer.from('Dear Sir,\nIt follows, as agreed.'), unreadable('not an Excel workbook')],
  [
    'report.xlsx',
    async () => renderReport((await checkWorkbook(LOOP, { file: 'a' })).result),
    unreadable('This is a returned report'),
  ],
])('answers %s under a name of odd and of even length', async (name, make, expected) => {
  const bytes = Buffer.from(await make());
  const submissions = await service.check({ [name]: bytes, [`a${name}`]: bytes }, { lang: 'en' });
  expect(submissions).toMatchObject([expected, expected]);
});
