import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { checkWorkbook, renderReport } from '@pipeaudit/checker';
import { tuneForChecks } from '@pipeaudit/checker/tuning';
import { writeDraft } from '@pipeaudit/workbook';
import { type CellValue, stream, Workbook } from 'exceljs';
import { district } from '../examples/district';
import { cpuTimes, type Measurement } from './measure';

const PIPES = 200;

export async function wholeCheck(bytes: Buffer): Promise<Buffer> {
  const { result } = await checkWorkbook(bytes, { file: 'district.xlsx' });
  if (result.error) throw new Error(result.error);
  return renderReport(result);
}

function bareLoad(bytes: Buffer): Promise<Workbook> {
  return new Workbook().xlsx.load(bytes as unknown as ArrayBuffer);
}

/** The filled cells of every sheet, a merged range counted once. */
function valuesOf(workbook: Workbook): CellValue[][] {
  const rows: CellValue[][] = [];
  workbook.eachSheet((sheet) =>
    sheet.eachRow((row) => {
      const values: CellValue[] = [];
      row.eachCell((cell) => void (cell.master === cell && values.push(cell.value)));
      rows.push(values);
    }),
  );
  return rows;
}

/** exceljs's ordinary write, the counterpart of its load: one sheet, and no styles. */
function plainWrite(rows: readonly CellValue[][]): Promise<unknown> {
  const workbook = new Workbook();
  workbook.addWorksheet('cells').addRows([...rows]);
  return workbook.xlsx.writeBuffer();
}

/** exceljs at its quickest: the streaming writer, one sheet, and no styles. */
async function streamedWrite(rows: readonly CellValue[][]): Promise<Buffer> {
  const out = new PassThrough();
  const bytes = buffer(out);
  const workbook = new stream.xlsx.WorkbookWriter({ stream: out, useSharedStrings: true });
  const sheet = workbook.addWorksheet('cells');
  for (const row of rows) sheet.addRow(row).commit();
  await workbook.commit();
  return bytes;
}

export async function measure(): Promise<Measurement[]> {
  // As the programs do. It holds for the bare sides too.
  tuneForChecks();
  const small = await writeDraft(district(PIPES), 'ja');
  const large = await writeDraft(district(10 * PIPES), 'ja');
  const rows = valuesOf(await bareLoad(await wholeCheck(small)));
  const check = (): Promise<Buffer> => wholeCheck(small);
  const [whole, load, streamed] = await cpuTimes(
    [check, () => bareLoad(small), () => streamedWrite(rows)],
    21,
    25,
  );
  const [again, plain] = await cpuTimes([check, () => plainWrite(rows)], 11);
  const [once, tenfold] = await cpuTimes([check, () => wholeCheck(large)], 3);
  const ms = (time: number): string => `${time.toFixed(0)} ms`;
  const againstBare = (writer: string, time: number, write: number): Measurement => ({
    name: `Whole check of ${PIPES} pipes / bare exceljs load and ${writer} write`,
    ratio: time / (load + write),
    target: 2,
    bound: 'max',
    detail: `${ms(time)} against ${ms(load)} to load and ${ms(write)} to write ${rows.flat().length} cells`,
  });
  return [
    againstBare('ordinary', again, plain),
    againstBare('streaming', whole, streamed),
    {
      name: `Whole check of ${10 * PIPES} pipes / of ${PIPES}`,
      ratio: tenfold / once,
      target: 12,
      bound: 'max',
      detail: `${ms(tenfold)} against ${ms(once)}`,
    },
  ];
}
