import { type Printed, type QuantityKey, text, tidy, type Working } from '@pipeaudit/design';
import { fitColumn, LUMP_FACTOR, RELATIONS } from '@pipeaudit/relations';
import { type Notes } from '../notes';
import { type Item } from './item';

/** The factor by which a table raises the friction loss without printing it, and the cell that shows it. */
function lumpFactorOf({
  records,
  given,
}: Working): { value: number; cell: string; key: QuantityKey } | undefined {
  let plain: ReturnType<typeof lumpFactorOf>;
  for (const key of ['otherLoss', 'headLoss', 'frictionLoss', 'energyLevel', 'head'] as const) {
    const places = records.flatMap((record) => {
      const result = record.values.find((value) => value.key === key);
      return result && record.pipe !== undefined ? { result, record, given, customs: {} } : [];
    });
    const { holds, comparisons } = fitColumn(RELATIONS[key]!, places.slice(0, 50));
    const at = comparisons.findIndex((one) => one?.agrees);
    const value = holds ? (comparisons[at]!.assumed.find(([name]) => name === LUMP_FACTOR)?.[1] ?? 1) : 1;
    const isShare =
      key === 'otherLoss' && holds && comparisons[at]!.inputs.some((input) => input.key === 'lossFactor');
    if (value > 1 || isShare) return { value, cell: places[at].result.cell, key };
    if (holds && key.endsWith('Loss')) plain = { value, cell: '', key: 'headLoss' };
  }
  return plain;
}

/** A factor that only the arithmetic shows becomes the design's, for the standard to judge. */
export function fitLossFactor(
  workings: readonly Working[],
  conditions: Item,
  pipes: readonly Item[],
  notes: Notes,
): void {
  const tables = workings.filter(
    ({ discipline, records }) =>
      discipline === 'hydraulics' &&
      records.some(({ pipe, values }) => pipe && values.some(({ key }) => /Loss$/.test(key))),
  );
  const factors = tables.flatMap((table) => lumpFactorOf(table) ?? []);
  const [first] = factors;
  if (!first || factors.some((factor) => factor?.value !== first.value)) return;
  // Other losses that are a share of the friction are that factor, and must not count twice.
  if (first.key === 'otherLoss') for (const pipe of pipes) pipe.readings.delete('otherLoss');
  if (conditions.has('lossFactor') || first.value === 1) return;
  conditions.readings.set('lossFactor', { cell: first.cell, value: first.value });
  notes.assume(
    [first.cell],
    `損失水頭の計算値から、損失割増係数を ${first.value} としました。`,
    `The losses show a loss factor of ${first.value}, which is not printed.`,
  );
}

/** A static level that is not printed shows in the static heads, as the one level that they all reach. */
export function fitStaticLevel(workings: readonly Working[], conditions: Item, notes: Notes): void {
  const isLevel = ({ key }: Printed): boolean => key === 'staticLevel' || key === 'highWater';
  if (conditions.has('staticLevel')) return;
  for (const { records, given } of workings) {
    const rows = records.filter(({ values }) => values.some(({ key }) => key === 'staticHead'));
    if (rows.length < 3 || [...given, ...rows[0].values, ...rows[0].taken].some(isLevel)) continue;
    for (const datum of ['centreLevel', 'groundLevel']) {
      const sums = rows.map(({ values }) => {
        const [head, level] = ['staticHead', datum].map((key) => values.find((value) => value.key === key));
        return { cell: head!.cell, value: tidy(head!.value + (level?.value ?? NaN)), step: head!.step };
      });
      const middle = sums.toSorted((a, b) => a.value - b.value)[Math.floor(sums.length / 2)];
      if (
        3 * sums.filter(({ value, step }) => Math.abs(value - middle.value) <= Math.max(step, 0.001)).length <
        2 * sums.length
      )
        continue;
      const { cell, value } = middle;
      given.push({ key: 'staticLevel', cell: '', value, step: middle.step });
      if (!conditions.has('staticLevel')) conditions.readings.set('staticLevel', { cell, value });
      notes.assume(
        [cell],
        `静水頭の計算値から、静水位を ${value} m としました。`,
        `The static heads show a static level of ${value} m, which is not printed.`,
      );
      break;
    }
  }
}

/** A line whose level starts afresh on the way has a tank, a valve or a pump that the model lacks. */
export function reportResets(workings: readonly Working[], notes: Notes): void {
  for (const { values, taken } of workings.flatMap(({ records }) => records.filter(({ resets }) => resets))) {
    const own = (key: string): Printed | undefined => values.find((value) => value.key === key);
    const level = own('startHead') ?? own('energyLevel') ?? own('head')!;
    const above = taken.find(
      ({ key, of }) => of === 'upstream' && key === (level.key === 'startHead' ? 'head' : level.key),
    );
    const loss = level.key === 'startHead' ? 0 : ((own('headLoss') ?? own('frictionLoss'))?.value ?? 0);
    const fall = (above?.value ?? NaN) - level.value;
    if (!(fall < loss - 0.02 || fall > 1.3 * loss + (own('otherLoss')?.value ?? 0) + 0.02)) continue;
    notes.problem({
      kind: 'unclear',
      cells: [level.cell, above!.cell],
      cause: text(
        'この行の水位は、上流の水位から損失を引いた値ではありません。水槽・減圧弁・ポンプがあるものとみなし、管路網は解いていません。',
        'The level on this row is not that upstream less the loss. A tank, a reducing valve or a pump is taken to stand here, and the network is not solved.',
      ),
      remedy: text(
        '施設の上流と下流を別の路線に分けるか、水位の誤りであれば修正してください。',
        'Make the two sides of it separate lines, or correct the level if it is a mistake.',
      ),
      lostRowOf: 'nodes',
    });
  }
}
