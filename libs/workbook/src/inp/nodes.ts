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
      .set(
        'demand',
        statement.fields.length > 2 ? demandAt(statement, 2) : { cell: statement.cell(2), value: 0 },
      );
    return node;
  });
  // The demands of a junction in [DEMANDS] together replace the one in [JUNCTIONS].
  const byId = new Map(junctions.map((node) => [node.value('id'), node]));
  const replaced = new Set<Item>();
  const tanks = new Set(
    ['RESERVOIRS', 'TANKS'].flatMap((name) => fields.section(name).map(({ fields }) => fields[0])),
  );
  for (const statement of fields.section('DEMANDS')) {
    const node = byId.get(statement.fields[0]);
    if (tanks.has(statement.fields[0])) continue;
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
  return junctions;
}

/** In m: EPANET's tolerance for a tank's level. */
const AT_LIMIT = 1.5e-4;

/** Either section may hold either kind. A reservoir has a head and perhaps a pattern, and a tank has more fields. */
function tankOf(fields: Fields, statement: Statement): Item {
  const { length } = fields.settings;
  const node = fields.item(statement, 'id');
  const base = fields.number(statement, 1, length);
  if (statement.fields.length <= 3) {
    node.readings.set('fixedHead', combine([base, fields.pattern(statement, 2)], product));
  } else {
    node.readings.set('groundLevel', base);
    const [start, lowest, highest] = ['fixedHead', 'lowWater', 'highWater'].map((key, index) => {
      node.readings.set(key, combine([fields.number(statement, index + 2, length), base], sum));
      return node.number(key) ?? NaN;
    });
    // A tank with no diameter is a reservoir.
    const hasLimits = numberIn(statement.fields[5]) !== 0 || /^[^*]/.test(statement.word(7));
    if (hasLimits && start <= lowest + AT_LIMIT) fields.model.emptyTanks.push(statement.fields[0]);
    if (hasLimits && start >= highest - AT_LIMIT && statement.word(8) !== 'YES')
      fields.model.fullTanks.push(statement.fields[0]);
  }
  // A missing level is marked as bad. If it were blank, the node would be taken for a junction.
  if (!node.has('fixedHead')) node.readings.set('fixedHead', { cell: node.cell('fixedHead'), bad: true });
  return node;
}

export function nodesOf(fields: Fields): Item[] {
  const tanks = ['RESERVOIRS', 'TANKS'].flatMap((name) => fields.section(name));
  return [...junctionsOf(fields), ...tanks.map((statement) => tankOf(fields, statement))];
}
