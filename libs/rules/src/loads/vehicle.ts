import {
  atLeast,
  eachPipe,
  inequality,
  notApplicable,
  NotChecked,
  parameter,
  type Rule,
} from '@pipeaudit/audit/kit';
import { type Location, LOCATIONS, type Pipe, text, VEHICLES } from '@pipeaudit/design';
import { z } from 'zod';
import { isPublicRoad, PUBLIC_ROAD_VEHICLE, wheelLoadOf } from '../analyses/structure/live';
import { stopIfWallRestsOn } from '../analyses/structure/rests-on';

/** A sewer workbook has no burial columns, and is checked only if it adds them. */
const LOCATION_NEEDED = parameter(
  'loads.location-needed',
  text('すべての管に埋設場所の記入を求める', 'Every pipe must state its location'),
  '',
  z.boolean(),
);

const LIGHTEST = 'T-10';
const OFF_THE_ROAD: ReadonlySet<Location> = new Set(['general', 'river', 'siphon']);

function underRailway({ source }: Pipe): NotChecked {
  return new NotChecked({
    reason: text(
      '軌道下の管ですが、列車荷重は計算できません。',
      'The pipe is under a railway, and the load of a train cannot be calculated.',
    ),
    remedy: text(
      '鉄道管理者の基準による、列車荷重または鞘管の計算書を別途確認してください。',
      "Check separately its calculation for trains, or that of its sleeve, by the railway's own standard.",
    ),
    cells: [source.cells.location],
  });
}

export const vehicle: Rule<Pipe> = {
  id: 'loads.vehicle',
  title: text('自動車荷重', 'Vehicle load'),
  summary: text(
    '公道下と構造令農道下は T-25 で設計していること。その他の道路下でも自動車荷重を見込んでいること。値は後輪荷重。',
    'A pipe under a public road or an ordinance farm road is designed for T-25, and one under any other road for some vehicle. The value is the rear wheel load.',
  ),
  unit: 'kN',
  subjects: eachPipe,
  evaluate(pipe, c) {
    const place = c.given(pipe, 'location');
    if (place === undefined && !c.find(LOCATION_NEEDED)) return undefined;
    if (place && OFF_THE_ROAD.has(place))
      return notApplicable(text('道路下の管ではありません。', 'The pipe is not under a road.'));
    if (place === 'footway')
      return notApplicable(text('車道下の管ではありません。', 'The pipe is not under a carriageway.'));
    if (place === 'railway') throw underRailway(pipe);
    const { location, vehicle: stated } = c.need(pipe, 'vehicle', 'location');
    const [road, name] = [LOCATIONS[location], VEHICLES[stated]];
    const cells = [pipe.source.cells.vehicle];
    const value = wheelLoadOf(c, stated);
    const designed = (): { ja: string; en: string } =>
      stated === 'none'
        ? text(
            `${road.ja}の下ですが、自動車荷重を見込んでいません。`,
            `The pipe is under a road (${road.en}), but is designed for no vehicles.`,
          )
        : text(
            `${road.ja}の下の管を ${name.ja} で設計しています。`,
            `The pipe under a road (${road.en}) is designed for ${name.en}.`,
          );

    if (!isPublicRoad(location)) {
      const remedy = text(
        '通行する車両に応じた自動車荷重で構造計算を行うか、車両が通らない根拠を示してください。',
        'Calculate the pipe for the vehicles that use the road, or show that none can.',
      );
      if (stated === 'none') {
        const what = text(`最も軽い ${LIGHTEST} の自動車荷重`, `even the lightest vehicle, ${LIGHTEST}`);
        stopIfWallRestsOn(c, pipe, { vehicle: LIGHTEST }, { what, remedy });
      }
      return {
        status: stated === 'none' ? 'advisory' : 'pass',
        value,
        cells,
        explain: () => ({ message: designed(), remedy }),
      };
    }
    const due = c.read(PUBLIC_ROAD_VEHICLE);
    const comparison = atLeast(value, wheelLoadOf(c, due));
    return {
      ...comparison,
      cells,
      explain: () => ({
        message: text(
          `${designed().ja}道路法の適用を受ける道路では ${due} とします。`,
          `${designed().en} A road under the Road Act takes ${due}.`,
        ),
        working: [
          text(`後輪荷重 ${inequality(comparison, 'kN')}`, `Rear wheel load ${inequality(comparison, 'kN')}`),
        ],
        remedy: text(
          `自動車荷重を ${due} として構造計算をやり直してください。`,
          `Redo the structural calculation for ${due}.`,
        ),
      }),
    };
  },
};
