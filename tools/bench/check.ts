import { checkWorkbook, renderReport } from '@pipeaudit/checker';
import { tuneForChecks } from '@pipeaudit/checker/tuning';
import { writeDraft } from '@pipeaudit/workbook';
import { district } from '../examples/district';
import { bareLoad, bareWrite, valuesOf } from './bare-exceljs';
import { atMost, cpuTimes, type Measurement } from './measure';

const PIPES = 200;

export async function wholeCheck(bytes: Buffer): Promise<Buffer> {
  const { result } = await checkWorkbook(bytes, { file: 'district.xlsx' });
  if (result.error) throw new Error(result.error);
  return renderReport(result);
}

export async function measure(): Promise<Measurement[]> {
  // The command line and the worker do the same.
  tuneForChecks();
  const small = await writeDraft(district(PIPES), 'ja');
  const large = await writeDraft(district(10 * PIPES), 'ja');
  const reportCells = valuesOf(await bareLoad(await wholeCheck(small)));
  const loadAndWrite = (): Promise<unknown> => bareLoad(small).then(() => bareWrite(reportCells));
  // The sizes do not take turns, because a small check would pay for collecting a large one's garbage.
  const [once, bare] = await cpuTimes([() => wholeCheck(small), loadAndWrite], 21, 10);
  const [tenfold] = await cpuTimes([() => wholeCheck(large)], 5);
  return [
    atMost(`Whole check of ${PIPES} pipes / a bare exceljs load and writeBuffer`, 1, once, bare, 'ms'),
    atMost(`Whole check of ${10 * PIPES} pipes / of ${PIPES}`, 12, tenfold, once, 'ms'),
  ];
}
