import { type Design, emptyDesign, text } from '@pipeaudit/design';
import { finishDesign } from '../assemble/design';
import { Item } from '../assemble/item';
import { Notes } from '../notes';
import { isJapanese } from '../words/fold';
import { notePressureControls, ordersOf } from './controls';
import { Fields } from './fields';
import { type InpFile } from './file';
import { pipesOf, pumpsOf } from './links';
import { nodesOf } from './nodes';
import { readOutflows } from './outflows';
import { valvesOf } from './valves';

/** The sections that the design is made from. */
export const READ_SECTIONS = new Set([
  ...['TITLE', 'JUNCTIONS', 'RESERVOIRS', 'TANKS', 'PIPES', 'PUMPS', 'VALVES', 'DEMANDS', 'STATUS'],
  ...['PATTERNS', 'CURVES', 'CONTROLS', 'EMITTERS', 'LEAKAGE', 'OPTIONS', 'TIMES'],
]);

/** The sections that do not affect the start of the simulation. EPANET's rules first act after one time step. */
const OTHER_SECTIONS = new Set([
  'RULES',
  'ENERGY',
  'QUALITY',
  'SOURCES',
  'REACTIONS',
  'MIXING',
  'REPORT',
  'ROUGHNESS',
]);

function explain({ settings, notes, model, dummyBores }: Fields, first: string): void {
  const units = settings.find('OPTIONS', /^UNIT/);
  const cells = [units?.cell(1) ?? first];
  notes.assume(
    cells,
    `EPANET の計算開始時刻の状態（パターン、制御、水槽の初期水位）を設計流量時としました。流量の単位は ${settings.flowUnit} です。`,
    `The state at the start of EPANET's simulation (patterns, controls and the tanks' initial levels) is the design flow. Flows are in ${settings.flowUnit}.`,
  );
  notes.assume(
    [first],
    '節点の標高を地盤高、管径を内径として読みました。設計者の条件での計算には、EPANET の損失式を用いました。',
    "Elevations were read as ground levels, and diameters as inner diameters. The network as submitted is solved with EPANET's own formula.",
  );
  if (model.friction)
    notes.assume(
      [model.friction.cell],
      '流速係数 C がないため、基準による計算にもファイルの損失式と粗度を用いました。',
      "The file has no C values, so the standard's calculation also uses the file's formula and roughness.",
    );
  if (dummyBores.size > 0)
    notes.assume(
      [...dummyBores.keys()],
      '実在しない大きさの管径・口径は、モデル上の仮の値とみなし、記入どおり計算に用いました。',
      'A diameter that no real pipe or valve has is taken to be a dummy of the model, and is used as it stands.',
    );
}

/** They are kept from the check of values, which would refuse them. */
function restoreDummyBores(design: Design, bores: ReadonlyMap<string, number>): void {
  if (bores.size === 0) return;
  for (const pipe of design.pipes) pipe.innerDiameter ??= bores.get(pipe.source.cells.innerDiameter);
  for (const valve of [...design.reducingValves, ...design.controlValves])
    valve.diameter ??= bores.get(valve.source.cells.diameter);
}

/** The network as it stands at the start of the simulation. */
export function designOfInp(file: InpFile): Design {
  const notes = new Notes();
  const fields = new Fields(file, notes);
  const orders = ordersOf(fields);
  const nodes = nodesOf(fields);
  const items = {
    nodes,
    pipes: pipesOf(fields, orders),
    ...pumpsOf(fields, orders),
    ...valvesOf(fields, orders, nodes),
  };
  readOutflows(fields, nodes);
  notePressureControls(fields, nodes);
  const first = fields.section('PIPES')[0].cell(0);
  const conditions = new Item();
  const [title] = fields.section('TITLE');
  if (title)
    conditions.readings.set('name', { cell: title.cell(0), value: title.fields.join(' ').slice(0, 200) });
  explain(fields, first);
  for (const [name, [statement]] of file) {
    if (OTHER_SECTIONS.has(name)) notes.ignore(statement.cell(0), `[${name}]`);
    else if (!READ_SECTIONS.has(name))
      fields.unsupported(statement, text(`セクション [${name}]`, `The section [${name}]`));
  }
  const words = [conditions.value('name'), ...nodes.map((node) => node.value('id'))];
  const design = finishDesign(emptyDesign(isJapanese(words.join()) ? 'ja' : 'en'), conditions, items, notes);
  restoreDummyBores(design, fields.dummyBores);
  return { ...design, epanet: fields.model };
}
