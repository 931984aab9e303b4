import { text, tidy } from '@pipeaudit/design';
import { Item } from '../assemble/item';
import { overLimit } from '../errors';
import { type Reading } from '../layout/field';
import { LIMITS } from '../limits';
import { type Order } from './controls';
import { combine, type Fields } from './fields';
import { type Statement } from './file';
import { numberIn } from './settings';

type Orders = ReadonlyMap<string, Order>;

const PIPE_STATUSES = new Map([
  ['OPEN', 'open'],
  ['CLOSED', 'closed'],
  ['CV', 'check'],
]);
const ENDS = ['id', 'from', 'to'];

const wordOf = (order: Order | undefined): string => order?.statement.word(order.index) ?? '';

export function pipesOf(fields: Fields, orders: Orders): Item[] {
  const { settings } = fields;
  const law = settings.find('OPTIONS', /^HEADL\w* (?!H-W)/);
  if (law)
    fields.unsupported(
      law,
      text('ヘーゼン・ウィリアムス式以外の損失式', 'A head-loss formula other than Hazen-Williams'),
    );
  return fields.section('PIPES').map((statement) => {
    const pipe = fields.item(statement, ...ENDS);
    const { readings } = pipe;
    readings.set('length', fields.number(statement, 3, settings.length));
    readings.set('innerDiameter', fields.number(statement, 4, settings.diameter));
    readings.set('c', law ? { cell: statement.cell(5), bad: true } : fields.number(statement, 5));
    // The minor loss may be left out before the status. Its 0 is EPANET's default, not a finding of no losses.
    const index = PIPE_STATUSES.has(statement.word(6)) ? 6 : 7;
    const loss = index === 7 ? fields.number(statement, 6) : { cell: statement.cell(6) };
    readings.set('lossCoefficient', loss.value === 0 ? { cell: loss.cell } : loss);
    const order = orders.get(statement.fields[0]) ?? { statement, index };
    const value = PIPE_STATUSES.get(wordOf(order) || 'OPEN');
    const expected = text('OPEN、CLOSED、CV のいずれか', 'OPEN, CLOSED or CV');
    readings.set(
      'status',
      value
        ? { cell: order.statement.cell(order.index), value }
        : fields.bad(order.statement, order.index, expected),
    );
    return pipe;
  });
}

/** The relative speed at the start. 0 is stopped. */
function speedOf(fields: Fields, statement: Statement, order: Order | undefined): Reading {
  const after = (keyword: string): number =>
    statement.fields.findIndex((_, at) => at > 2 && at % 2 === 1 && statement.word(at).startsWith(keyword)) +
    1;
  const isControl = order?.statement.section === 'CONTROLS';
  if (after('PATT') && !isControl) return fields.pattern(statement, after('PATT'));
  if (!order)
    return after('SPEE') ? fields.number(statement, after('SPEE')) : { cell: statement.cell(0), value: 1 };
  const value = { OPEN: 1, CLOSED: 0 }[wordOf(order)];
  return value === undefined
    ? fields.number(order.statement, order.index)
    : { cell: order.statement.cell(order.index), value };
}

export function pumpsOf(fields: Fields, orders: Orders): { pumps: Item[]; pumpCurves: Item[] } {
  const [pumps, pumpCurves]: Item[][] = [[], []];
  const curves = new Map<string, Statement[]>();
  for (const point of fields.section('CURVES')) {
    if (!curves.get(point.fields[0])?.push(point)) curves.set(point.fields[0], [point]);
  }
  for (const statement of fields.section('PUMPS')) {
    const pump = fields.item(statement, ...ENDS);
    const speed = speedOf(fields, statement, orders.get(statement.fields[0]));
    const isStopped = speed.value === 0;
    pump.readings.set(
      'status',
      speed.bad ? speed : { cell: speed.cell, value: isStopped ? 'stopped' : 'running' },
    );
    const index = statement.fields.findIndex((_, at) => at > 2 && statement.word(at) === 'HEAD') + 1;
    const points = index > 0 ? curves.get(statement.fields[index]) : undefined;
    if (!points || points.length > 100) {
      if (index === 0)
        fields.unsupported(statement, text('性能曲線のないポンプ', 'A pump with no head curve'), 'pumps');
      else
        fields.bad(
          statement,
          index,
          text('100 点以下の定義された曲線', 'a defined curve of up to 100 points'),
          'pumps',
        );
      continue;
    }
    pumps.push(pump);
    // The affinity laws: flow goes with the speed, and head with its square.
    const ratio = Number(speed.value) || 1;
    for (const point of points) {
      const row = new Item();
      row.readings.set('pump', pump.readings.get('id')!);
      row.readings.set('flow', fields.number(point, 1, fields.settings.flow * ratio));
      row.readings.set('head', fields.number(point, 2, fields.settings.length * ratio ** 2));
      if (pumpCurves.push(row) * 3 > LIMITS.cells) throw overLimit('cells');
    }
  }
  return { pumps, pumpCurves };
}

/** Pressure-reducing valves regulate. A throttle valve, and any valve that is held open or shut, does not. */
export function valvesOf(fields: Fields, orders: Orders, nodes: Item[]): Item[] {
  const { settings } = fields;
  const levels = new Map(nodes.map((node) => [node.value('id'), node.readings.get('groundLevel')]));
  return fields.section('VALVES').flatMap((statement) => {
    const valve = fields.item(statement, ...ENDS);
    const order = orders.get(statement.fields[0]);
    const type = statement.word(4);
    const held =
      type === 'GPV' && wordOf(order) === 'OPEN'
        ? undefined
        : { OPEN: 'open', CLOSED: 'closed' }[wordOf(order)];
    if (!held && type !== 'PRV' && type !== 'TCV') {
      fields.unsupported(statement, text(`弁の種類 ${type}`, `A valve of the type ${type}`), 'pipes');
      return [];
    }
    const setting = order && numberIn(wordOf(order)) !== undefined ? order : { statement, index: 5 };
    const read = (): Reading => fields.number(setting.statement, setting.index);
    valve.readings.set('diameter', fields.number(statement, 3, settings.diameter));
    valve.readings.set('valveLoss', !held && type === 'TCV' ? read() : fields.number(statement, 6));
    valve.readings.set('status', {
      cell: statement.cell(4),
      value: held ?? (type === 'PRV' ? 'regulating' : 'open'),
    });
    const level = levels.get(statement.fields[2]);
    if (!held && type === 'PRV' && level) {
      valve.readings.set(
        'setHead',
        combine([read(), level], (pressure, ground) => tidy(ground + pressure * settings.pressure)),
      );
    }
    return [valve];
  });
}
