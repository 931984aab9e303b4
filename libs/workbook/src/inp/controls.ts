import { text } from '@pipeaudit/design';
import { type Fields } from './fields';
import { type Statement } from './file';
import { numberIn, secondsIn } from './settings';

/** A field that gives a link's status (OPEN, CLOSED) or its setting. */
export interface Order {
  statement: Statement;
  index: number;
}

/** Whether a simple control acts at the start. One on a junction's pressure cannot be told before solving. */
function actsAtStart(
  control: Statement,
  tanks: Map<string, Statement>,
  { settings }: Fields,
): boolean | undefined {
  if (control.word(control.fields.length - 1) === 'DISABLED') return false;
  if (control.word(4) === 'TIME') return secondsIn(control, 5) === 0;
  if (control.word(4) === 'CLOCKTIME') return secondsIn(control, 5) === settings.startClock;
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
      fields.unsupported(
        statement,
        text('番号の範囲による状態の指定', 'A status for a range of links'),
        'pipes',
      );
    else order(statement, 1);
  }
  const tanks = new Map(fields.section('TANKS').map((tank) => [tank.fields[0], tank]));
  for (const control of fields.section('CONTROLS')) {
    const acts = actsAtStart(control, tanks, fields);
    if (acts) order(control, 2);
    if (acts === undefined)
      fields.unsupported(
        control,
        text('節点の圧力による制御', "A control on a junction's pressure"),
        'pipes',
      );
  }
  return orders;
}
