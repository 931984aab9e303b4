import { type Analysis, type Context } from '@pipeaudit/audit/kit';
import { type CalcRecord, type Pipe, type Printed, type Working } from '@pipeaudit/design';
import { auditWorkings, type Judged } from '@pipeaudit/relations';
import { boreOf } from '../dimensions';
import { compareStatedHammer } from '../stated-results';
import { customsOf } from './customs';

/** Makers' tables differ by about this share of the bore: some take the least wall, and some the mean. */
const BORE_SPREAD = 0.025;

/** The catalogue's section, which a designer may use without printing it. */
function catalogueOf(c: Context, pipe: Pipe | undefined): Printed[] {
  const bore = pipe && c.supposing(undefined, (aside) => boreOf(aside, pipe));
  if (!bore) return [];
  const step = bore.inner / Math.round(1 / BORE_SPREAD);
  return [
    { key: 'catalogueBore', cell: '', value: bore.inner, step },
    { key: 'catalogueOuter', cell: '', value: bore.outer, step: 0 },
  ];
}

/** What the relations say of each record's results. */
export const judgedRecords: Analysis<ReadonlyMap<CalcRecord, Judged[]>> = (c) => {
  const pipes = new Map(c.design.pipes.map((pipe) => [pipe.id, pipe]));
  const pipeOf = ({ pipe }: CalcRecord): Pipe | undefined =>
    pipe === undefined ? undefined : pipes.get(pipe);
  const originals = new Map<CalcRecord, CalcRecord>();
  const workings = (c.design.workings ?? []).map((working): Working => ({
    ...working,
    records: working.records.map((record) => {
      const isBored = record.values.some(({ key }) => key === 'innerDiameter');
      const copy = {
        ...record,
        taken: [...record.taken, ...catalogueOf(c, isBored ? undefined : pipeOf(record))],
      };
      originals.set(copy, record);
      return copy;
    }),
  }));
  // `hammer.pressure` reports a hammer below the standard's, so the arithmetic must not report the same cell
  // again.
  const isReported = ({ place: { result, record } }: Judged): boolean => {
    const pipe = pipeOf(record);
    return (
      pipe?.source.cells.hammer === result.cell &&
      c.supposing(undefined, (aside) => compareStatedHammer(aside, pipe).comparison)?.status === 'fail'
    );
  };
  // Read aside, so that they do not count towards every rule's basis. Each rule reads those of its own topic
  // itself.
  const customs = c.supposing(undefined, customsOf) ?? {};
  const byRecord = new Map<CalcRecord, Judged[]>();
  for (const judged of auditWorkings(workings, { customs, isReported })) {
    const record = originals.get(judged.place.record)!;
    if (!byRecord.get(record)?.push(judged)) byRecord.set(record, [judged]);
  }
  return byRecord;
};
