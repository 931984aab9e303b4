import { type Context, numberParameter, NotChecked } from '@pipeaudit/audit/kit';
import { type RowIn, text } from '@pipeaudit/design';
import { type SurgeDevice } from '@pipeaudit/engine';
import { graph, nodeAt } from '../graph';
import { centreLevelOf } from '../levels';
import { resistanceOf } from '../machines';

type DeviceRow = RowIn<'surgeDevices'>;

const AIR_EXPONENT = numberParameter(
  'hammer.air-exponent',
  text('エアチャンバのポリトロープ指数', 'Polytropic exponent in an air chamber'),
);

/** In m of water. */
const ATMOSPHERE = 10.33;

const NO_LOSS = text(
  '損失係数が未記入の水撃対策施設は、接続管の損失を 0 としました。',
  'A surge device with a blank loss coefficient has no loss in its connection.',
);

function connectionOf(c: Context, row: DeviceRow, key: 'inflowLoss' | 'outflowLoss'): number {
  const loss = c.given(row, key);
  if (loss === undefined) c.assume(NO_LOSS, row, key);
  return loss ? resistanceOf(loss, c.need(row, 'diameter').diameter) : 0;
}

function chamberVolumes(c: Context, row: DeviceRow): { airVolume: number; vesselVolume: number } {
  const { airVolume, vesselVolume } = c.need(row, 'airVolume', 'vesselVolume');
  if (vesselVolume > airVolume) return { airVolume, vesselVolume };
  throw new NotChecked({
    reason: text(
      `エアチャンバ ${row.id} の初期空気量が全容量以上です。`,
      `Air chamber ${row.id} holds no water: its air fills it.`,
    ),
    remedy: text('初期空気量と全容量を修正してください。', 'Correct the air volume and the vessel volume.'),
    cells: [row.source.cells.airVolume],
  });
}

export function deviceOf(c: Context, row: DeviceRow): SurgeDevice {
  const [{ kind }, site] = c.all(
    () => c.need(row, 'kind'),
    () => nodeAt(c, row, 'node'),
  );
  const common = { node: c.use(graph).indexOf(site), outflowResistance: connectionOf(c, row, 'outflowLoss') };
  const orCentre = (key: 'level' | 'floorLevel'): number => c.given(row, key) ?? centreLevelOf(c, site);
  if (kind === 'one-way-tank') {
    const { area, level } = c.need(row, 'area', 'level');
    return { ...common, kind, area, level, floorLevel: orCentre('floorLevel') };
  }
  const twoWay = { ...common, inflowResistance: connectionOf(c, row, 'inflowLoss') };
  if (kind === 'surge-tank') {
    const { area } = c.need(row, 'area');
    return {
      ...twoWay,
      kind,
      area,
      floorLevel: orCentre('floorLevel'),
      overflowLevel: c.given(row, 'overflowLevel'),
    };
  }
  const air = { exponent: c.read(AIR_EXPONENT), atmosphere: ATMOSPHERE };
  return {
    ...twoWay,
    ...chamberVolumes(c, row),
    ...air,
    kind,
    area: c.given(row, 'area'),
    level: orCentre('level'),
  };
}
