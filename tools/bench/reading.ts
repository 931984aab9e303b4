import { readDesign, writeDraft } from '@pipeaudit/workbook';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { district } from '../examples/district';
import { cpuTimes, type Measurement } from './measure';

const PIPES = 200;

/** The workbook with a validation, a merge and a defined name that each take whole columns. */
function withWholeColumns(bytes: Uint8Array): Uint8Array {
  const parts = unzipSync(bytes);
  const insertAfter = (name: string, tag: string, xml: string): void => {
    parts[name] = strToU8(strFromU8(parts[name]).replace(tag, () => tag + xml));
  };
  for (const name of Object.keys(parts).filter((part) => /^xl\/worksheets\/[^/]+\.xml$/.test(part))) {
    insertAfter(
      name,
      '</sheetData>',
      '<mergeCells><mergeCell ref="BA1:BC1048576"/></mergeCells>' +
        '<dataValidations><dataValidation type="list" sqref="A1:AZ1048576"><formula1>"a,b"</formula1></dataValidation></dataValidations>',
    );
  }
  insertAfter(
    'xl/workbook.xml',
    '</sheets>',
    '<definedNames><definedName name="all">管路!$A$1:$AZ$1048576</definedName></definedNames>',
  );
  return zipSync(parts);
}

export async function measure(): Promise<Measurement[]> {
  const plain = await writeDraft(district(PIPES), 'ja');
  const wide = withWholeColumns(plain);
  const large = await writeDraft(district(10 * PIPES), 'ja');
  const [read, readWide, readLarge] = await cpuTimes(
    [() => readDesign(plain), () => readDesign(wide), () => readDesign(large)],
    21,
    5,
  );
  const ratio = (name: string, time: number, against: number, target: number): Measurement => ({
    name,
    ratio: time / against,
    target,
    bound: 'max',
    detail: `${time.toFixed(0)} ms against ${against.toFixed(0)} ms`,
  });
  return [
    ratio('Reading with whole-column validations, merges and names, against without', readWide, read, 1.25),
    ratio('Reading ten times the pipes', readLarge, read, 12),
  ];
}
