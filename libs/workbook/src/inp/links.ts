import { text } from '@pipeaudit/design';
import { Item } from '../assemble/item';
import { overLimit } from '../errors';
import { type Reading } from '../layout/field';
import { LIMITS } from '../limits';
import { type Order, type Orders, wordOf } from './controls';
import { type Fields } from './fields';
import { type Statement } from './file';
import { numberIn } from './settings';

const PIPE_STATUSES = new Map([
  ['OPEN', 'open'],
  ['CLOSED', 'closed'],
  ['CV', 'check'],
]);
export const ENDS = ['id', 'from', 'to'];

function readFriction(fields: Fields): void {
  const { settings, model } = fields;
  const option = settings.find('OPTIONS', /^HEADL\w* /);
  if (!option || option.word(1).startsWith('H-W')) return;
  const kind = ({ 'D-W': 'darcy-weisbach', 'C-M': 'chezy-manning' } as const)[option.word(1).slice(0, 3)];
  if (kind) model.friction = { kind, viscosity: settings.viscosity, cell: option.cell(1) };
  else fields.unsupported(option, text('この損失公式', 'This head-loss formula'));
}

/** Gives what stands for the pipe's C: a blank, or a bad cell. A height of roughness is in mm or thousandths of a foot. */
function readRoughness(fields: Fields, statement: Statement): Reading {
  const { settings, model } = fields;
  const unit = model.friction?.kind === 'darcy-weisbach' ? settings.length / 1000 : 1;
  const { cell, value, bad } = fields.number(statement, 5, unit);
  if (Number(value) < 0) return fields.bad(statement, 5, text('0 以上の数値', 'a number of 0 or more'));
  if (value !== undefined) model.roughness.push([statement.fields[0], Number(value)]);
  return { cell, bad };
}

export function pipesOf(fields: Fields, orders: Orders): Item[] {
  const { settings, model } = fields;
  readFriction(fields);
  return fields.section('PIPES').map((statement) => {
    const pipe = fields.item(statement, ...ENDS);
    const { readings } = pipe;
    readings.set('length', fields.number(statement, 3, settings.length));
    fields.readBore(pipe, 'innerDiameter', statement, 4);
    readings.set('c', model.friction ? readRoughness(fields, statement) : fields.number(statement, 5));
    // The minor loss may be left out before the status. Its 0 is EPANET's default, not a finding of no losses.
    const index = PIPE_STATUSES.has(statement.word(6)) ? 6 : 7;
    const loss = index === 7 ? fields.number(statement, 6) : { cell: statement.cell(6) };
    readings.set('lossCoefficient', loss.value === 0 ? { cell: loss.cell } : loss);
    const order = orders.get(statement.fields[0]) ?? { statement, index };
    const own = PIPE_STATUSES.get(statement.word(index) || 'OPEN');
    const setting = order.statement === statement ? undefined : numberIn(wordOf(order));
    // A number closes a pipe only as the 0 of a control.
    const bySetting = order.statement.section === 'STATUS' ? own : setting === 0 ? 'closed' : 'open';
    const value = setting === undefined ? PIPE_STATUSES.get(wordOf(order) || 'OPEN') : bySetting;
    if (value) fields.states.set(statement.fields[0], value.toUpperCase());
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

/** The index of the field that follows one of a pump's keywords, or 0. */
function indexAfter(statement: Statement, keyword: string): number {
  return (
    statement.fields.findIndex((_, at) => at > 2 && at % 2 === 1 && statement.word(at).startsWith(keyword)) +
    1
  );
}

/** The relative speed at the start. 0 is stopped. */
function speedOf(fields: Fields, statement: Statement, order: Order | undefined): Reading {
  const after = (keyword: string): number => indexAfter(statement, keyword);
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
  for (const statement of fields.section('PUMPS')) {
    const pump = fields.item(statement, ...ENDS);
    const speed = speedOf(fields, statement, orders.get(statement.fields[0]));
    const isStopped = speed.value === 0;
    pump.readings.set(
      'status',
      speed.bad ? speed : { cell: speed.cell, value: isStopped ? 'stopped' : 'running' },
    );
    pumps.push(pump);
    if (isStopped || speed.value === 1) fields.states.set(statement.fields[0], isStopped ? 'CLOSED' : 'OPEN');
    // The affinity laws: flow goes with the speed, head with its square, and power with its cube.
    const ratio = Number(speed.value) || 1;
    const [power, head] = ['POWE', 'HEAD'].map((keyword) => indexAfter(statement, keyword));
    if (power) {
      const { value, bad } = fields.number(statement, power, fields.settings.power * ratio ** 3);
      if (Number(value) > 0) fields.model.pumpOutputs.push([statement.fields[0], Number(value)]);
      else if (!bad) fields.bad(statement, power, text('0 より大きい数値', 'a number above 0'), 'pumps');
      continue;
    }
    if (!head)
      fields.unsupported(statement, text('性能曲線も出力もないポンプ', 'A pump with no head curve or power'));
    for (const point of (head && fields.curve(statement, head, 'pumps')) || []) {
      const row = new Item();
      row.readings.set('pump', pump.readings.get('id')!);
      row.readings.set('flow', fields.number(point, 1, fields.settings.flow * ratio));
      row.readings.set('head', fields.number(point, 2, fields.settings.length * ratio ** 2));
      if (pumpCurves.push(row) * 3 > LIMITS.cells) throw overLimit('cells');
    }
  }
  return { pumps, pumpCurves };
}
