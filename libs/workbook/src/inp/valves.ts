import { text, tidy } from '@pipeaudit/design';
import { type Item } from '../assemble/item';
import { type Reading } from '../layout/field';
import { type Orders, wordOf } from './controls';
import { combine, type Fields } from './fields';
import { type Statement } from './file';
import { ENDS } from './links';
import { numberIn } from './settings';

/** A general-purpose valve takes its loss from the curve that its setting names. */
function readLossCurve(fields: Fields, statement: Statement): void {
  const { flow, length } = fields.settings;
  const points = fields.curve(statement, 5, 'controlValves')?.map((point) => ({
    flow: Number(fields.number(point, 1, flow).value),
    head: Number(fields.number(point, 2, length).value),
  }));
  if (!points) return;
  const rises = points.every(
    (point, i) => i === 0 || (point.flow > points[i - 1].flow && point.head >= points[i - 1].head),
  );
  if (rises && points.length > 1)
    fields.model.valveLosses.push([statement.fields[0], { kind: 'curve', points }]);
  else
    fields.unsupported(
      statement,
      text(
        '1 点だけの損失曲線や、流量が増えると損失が減る損失曲線',
        'A loss curve that has one point, or that falls as the flow rises,',
      ),
    );
}

/** A valve that is held open or shut does not regulate, and passes water either way. It becomes a throttle valve. */
export function valvesOf(
  fields: Fields,
  orders: Orders,
  nodes: Item[],
): { reducingValves: Item[]; controlValves: Item[] } {
  const { settings } = fields;
  const levels = new Map(nodes.map((node) => [node.value('id'), node.readings.get('groundLevel')]));
  const [reducingValves, controlValves]: Item[][] = [[], []];
  for (const statement of fields.section('VALVES')) {
    const valve = fields.item(statement, ...ENDS);
    const { readings } = valve;
    const [id, inlet, outlet] = statement.fields;
    const order = orders.get(id);
    const [word, cell] = [wordOf(order), statement.cell(4)];
    const isHeld = word === 'CLOSED' || (word === 'OPEN' && statement.word(4) !== 'GPV');
    const type = isHeld ? word : statement.word(4);
    const given = order && numberIn(word) !== undefined ? order : { statement, index: 5 };
    const setting = (unit = 1): Reading => fields.number(given.statement, given.index, unit);
    const headAt = (node: string): Reading =>
      combine([setting(settings.pressure), levels.get(node) ?? { cell }], (above, level) =>
        tidy(level + above),
      );

    const loss = type === 'TCV' ? setting() : fields.number(statement, 6);
    readings.set('valveLoss', loss);
    // A valve with no loss needs no bore, and is often given a dummy one.
    if (loss.value) fields.readBore(valve, 'diameter', statement, 3);
    readings.set('status', { cell, value: { OPEN: 'open', CLOSED: 'closed' }[type] ?? 'regulating' });
    if (isHeld) fields.states.set(id, word);

    const isReducing = type === 'PRV';
    (isReducing ? reducingValves : controlValves).push(valve);
    readings.set('type', { cell, value: { PSV: 'sustaining', FCV: 'flow-control' }[type] ?? 'throttle' });
    if (isReducing || type === 'PSV') readings.set('setHead', headAt(isReducing ? outlet : inlet));
    else if (type === 'FCV') readings.set('setFlow', setting(settings.flow));
    else if (type === 'GPV') readLossCurve(fields, statement);
    else if (type === 'PBV') {
      const drop = setting(settings.pressure);
      if (drop.value === undefined) readings.set('valveLoss', { cell: drop.cell, bad: true });
      else if (drop.value !== 0)
        fields.model.valveLosses.push([id, { kind: 'breaker', loss: Number(drop.value) }]);
    } else if (!isHeld && type !== 'TCV')
      fields.unsupported(statement, text(`弁の種類 ${type} `, `A valve of the type ${type}`));
  }
  return { reducingValves, controlValves };
}
