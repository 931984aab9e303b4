import { type Context, NotChecked } from '@pipeaudit/audit/kit';
import { CONTROL_VALVES, type Text, text } from '@pipeaudit/design';
import { controlValvesOf } from './machines';

function notSimulated(what: Text, cell: string | undefined): NotChecked {
  return new NotChecked({
    reason: text(
      `${what.ja}を含む管路の水撃圧の計算には対応していません。`,
      `The simulation of water hammer does not support ${what.en}.`,
    ),
    remedy: text(
      '別途行った水撃圧の計算書を添付してください。',
      'Attach a calculation of the water hammer made by other means.',
    ),
    cells: cell ? [cell] : [],
  });
}

/** Gives up if the design has an element that the steady state supports and the transient does not. */
export function needTransientSupport(c: Context): void {
  const { epanet, nodes, pumps } = c.design;
  const valve = controlValvesOf(c).find((each) => c.given(each, 'status') !== 'closed');
  if (valve) {
    const { ja, en } = CONTROL_VALVES[c.need(valve, 'type').type];
    throw notSimulated(text(`${ja}（${valve.id}）`, `a ${en} (${valve.id})`), valve.source.cells.id);
  }
  const parts = [
    [nodes, epanet?.emitters[0]?.[0], text('エミッター', 'an emitter')],
    [
      nodes,
      epanet?.emptyTanks[0] ?? epanet?.fullTanks[0],
      text('満水または空の水槽', 'a full or empty tank'),
    ],
    [pumps, epanet?.pumpOutputs[0]?.[0], text('出力で与えたポンプ', 'a pump given by its power')],
  ] as const;
  for (const [rows, id, what] of parts)
    if (id !== undefined) throw notSimulated(what, rows.find((row) => row.id === id)?.source.cells.id);
}
