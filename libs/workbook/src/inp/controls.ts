import { text } from '@pipeaudit/design';
import { type Item } from '../assemble/item';
import { type Fields } from './fields';
import { type Statement } from './file';
import { DAY, numberIn, secondsIn } from './settings';

/** A field that gives a link's status (OPEN, CLOSED) or its setting. */
export interface Order {
  statement: Statement;
  index: number;
}

export type Orders = ReadonlyMap<string, Order>;

export function wordOf(order: Order | undefined): string {
  return order?.statement.word(order.index) ?? '';
}

/** Whether a simple control acts at the start. One on a junction's pressure cannot be told before solving. */
function actsAtStart(
  control: Statement,
  tanks: Map<string, Statement>,
  { settings }: Fields,
): boolean | undefined {
  if (control.word(control.fields.length - 1) === 'DISABLED') return false;
  if (control.word(4) === 'TIME') return secondsIn(control, 5) === 0;
  if (control.word(4) === 'CLOCKTIME') return (secondsIn(control, 5) - settings.startClock) % DAY === 0;
  const [level, limit] = [numberIn(tanks.get(control.fields[5])?.fields[2]), numberIn(control.fields[7])];
  if (level === undefined || limit === undefined) return undefined;
  return control.word(6) === 'BELOW' ? level <= limit : level >= limit;
}

/** Each link's state at the start. It comes from [STATUS], unless a control that acts at time 0 changes it. */
export function ordersOf(fields: Fields): Map<string, Order> {
  const orders = new Map<string, Order>();
  const links = new Set(
    ['PIPES', 'PUMPS', 'VALVES'].flatMap((name) => fields.section(name).map(({ fields }) => fields[0])),
  );
  const order = (statement: Statement, index: number): void => {
    const id = statement.fields[index - 1];
    if (links.has(id)) orders.set(id, { statement, index });
    else fields.bad(statement, index - 1, text('管・ポンプ・弁の ID', 'the id of a link'), 'pipes');
  };
  for (const statement of fields.section('STATUS')) {
    if (statement.fields.length > 2)
      fields.unsupported(statement, text('番号の範囲による状態の指定', 'A status for a range of links'));
    else order(statement, 1);
  }
  const tanks = tanksOf(fields);
  for (const control of fields.section('CONTROLS'))
    if (actsAtStart(control, tanks, fields)) order(control, 2);
  return orders;
}

function tanksOf(fields: Fields): Map<string, Statement> {
  return new Map(
    fields.section('TANKS').flatMap((tank) => (tank.fields.length > 3 ? [[tank.fields[0], tank]] : [])),
  );
}

/** A control on a junction's pressure is not applied, so the solution holds only where it would change nothing. */
export function notePressureControls(fields: Fields, nodes: Item[]): void {
  const tanks = tanksOf(fields);
  const levels = new Map(nodes.map((node) => [node.value('id'), node.number('groundLevel')]));
  for (const control of fields.section('CONTROLS')) {
    const changesNothing = fields.states.get(control.fields[1]) === control.word(2);
    if (changesNothing || actsAtStart(control, tanks, fields) !== undefined) continue;
    const node = control.fields[5];
    const head = (levels.get(node) ?? NaN) + (numberIn(control.fields[7]) ?? NaN) * fields.settings.pressure;
    fields.unsupported(
      control,
      text(
        '計算開始時に働く、節点の圧力による制御',
        "A control that a node's pressure sets off at the start",
      ),
      Number.isNaN(head) ? undefined : { node, side: control.word(6) === 'BELOW' ? 'below' : 'above', head },
    );
  }
}
