import { text } from '@pipeaudit/design';
import { type Item } from '../assemble/item';
import { type Fields } from './fields';
import { numberIn } from './settings';

function readEmitters(fields: Fields, nodes: Item[]): void {
  const { settings, model } = fields;
  const byId = new Map(nodes.map((node) => [node.value('id'), node]));
  const exponent = settings.option(/^EMIT\w* EXP/) || 0.5;
  const backflow = !settings.find('OPTIONS', /^(BACK|EMIT\w* BACK).* NO$/);
  const unit = settings.flow / settings.emitterPressure ** exponent;
  // A node's last line counts.
  for (const [id, statement] of new Map(fields.section('EMITTERS').map((line) => [line.fields[0], line]))) {
    const [node, typed] = [byId.get(id), numberIn(statement.fields[1]) ?? -1];
    if (!node) fields.bad(statement, 0, text('節点の ID', 'the id of a node'), 'nodes');
    else if (typed < 0) fields.bad(statement, 1, text('0 以上の数値', 'a number of 0 or more'), 'nodes');
    else if (typed > 0 && !node.has('fixedHead')) {
      const level = node.number('groundLevel') ?? 0;
      model.emitters.push([id, { coefficient: typed * unit, exponent, level, backflow }]);
    }
  }
}

/** Pressure-driven demands are met in full wherever the required pressure is reached. Only that case is solved. */
function notePressureDriven(fields: Fields, nodes: Item[]): void {
  const { settings } = fields;
  const option = settings.find('OPTIONS', /^DEMA\w* MODEL/);
  if (option?.word(2) !== 'PDA') return;
  const required =
    (settings.option(/^REQ/) ?? (settings.option(/^MINI\w* PRES/) ?? 0) + 0.1) * settings.pressure;
  for (const node of nodes.filter((each) => (each.number('demand') ?? 0) > 0)) {
    fields.unsupported(
      option,
      text('圧力の不足に応じて減る流出量（PDA）', 'A demand that falls for lack of pressure (PDA)'),
      { node: String(node.value('id')), side: 'below', head: (node.number('groundLevel') ?? 0) + required },
    );
  }
}

/** Reads the outflows that depend on pressure. */
export function readOutflows(fields: Fields, nodes: Item[]): void {
  readEmitters(fields, nodes);
  notePressureDriven(fields, nodes);
  const leak = fields
    .section('LEAKAGE')
    .find((line) => line.fields.slice(1).some((field) => numberIn(field) !== 0));
  if (leak) fields.unsupported(leak, text('管からの漏水（[LEAKAGE]）', 'Leakage from pipes ([LEAKAGE])'));
}
