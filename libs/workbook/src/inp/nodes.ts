import { text } from '@pipeaudit/design';
import { type Item } from '../assemble/item';
import { type Reading } from '../layout/field';
import { combine, type Fields } from './fields';
import { type Statement } from './file';
import { numberIn } from './settings';

const sum = (a: number, b: number): number => a + b;
const product = (a: number, b: number): number => a * b;

function junctionsOf(fields: Fields): Item[] {
  const { settings } = fields;
  const usual = settings.multiplier(settings.find('OPTIONS', /^PATT/)?.fields[1] ?? '1');
  const demandAt = (statement: Statement, index: number): Reading =>
    combine(
      [
        fields.number(statement, index, settings.flow * settings.demandMultiplier),
        fields.pattern(statement, index + 1, usual),
      ],
      product,
    );
  const junctions = fields.section('JUNCTIONS').map((statement) => {
    const node = fields.item(statement, 'id');
    node.readings
      .set('groundLevel', fields.number(statement, 1, settings.length))
      .set('demand', demandAt(statement, 2));
    return node;
  });
  // The demands of a junction in [DEMANDS] together replace the one in [JUNCTIONS].
  const byId = new Map(junctions.map((node) => [node.value('id'), node]));
  const replaced = new Set<Item>();
  for (const statement of fields.section('DEMANDS')) {
    const node = byId.get(statement.fields[0]);
    if (!node) {
      fields.bad(statement, 0, text('節点（JUNCTIONS）の ID', 'the id of a junction'), 'nodes');
      continue;
    }
    const demand = demandAt(statement, 1);
    node.readings.set(
      'demand',
      replaced.has(node) ? combine([node.readings.get('demand')!, demand], sum) : demand,
    );
    replaced.add(node);
  }
  for (const node of junctions)
    if (node.value('demand') === 0) node.readings.set('demand', { cell: node.cell('demand') });
  return junctions;
}

export function nodesOf(fields: Fields): Item[] {
  const { length } = fields.settings;
  const reservoirs = fields.section('RESERVOIRS').map((statement) => {
    const node = fields.item(statement, 'id');
    node.readings.set(
      'fixedHead',
      combine([fields.number(statement, 1, length), fields.pattern(statement, 2)], product),
    );
    return node;
  });
  const tanks = fields.section('TANKS').map((statement) => {
    const node = fields.item(statement, 'id');
    const floor = fields.number(statement, 1, length);
    node.readings.set('groundLevel', floor);
    ['fixedHead', 'lowWater', 'highWater'].forEach((key, index) =>
      node.readings.set(key, combine([fields.number(statement, index + 2, length), floor], sum)),
    );
    return node;
  });
  for (const node of [...reservoirs, ...tanks]) {
    // A missing level is marked as bad. If it were blank, the node would be taken for a junction.
    if (!node.has('fixedHead')) node.readings.set('fixedHead', { cell: node.cell('fixedHead'), bad: true });
  }
  for (const statement of [...fields.section('EMITTERS'), ...fields.section('LEAKAGE')]) {
    if (statement.fields.slice(1).every((field) => numberIn(field) === 0)) continue;
    fields.unsupported(
      statement,
      text(
        '圧力に応じた流出（エミッタ・漏水）',
        'An outflow that depends on pressure (an emitter or a leak)',
      ),
      'nodes',
    );
  }
  return [...junctionsOf(fields), ...reservoirs, ...tanks];
}
