import { type Design, emptyDesign, text } from '@pipeaudit/design';
import { finishDesign } from '../assemble/design';
import { Item } from '../assemble/item';
import { Notes } from '../notes';
import { isJapanese } from '../words/fold';
import { ordersOf } from './controls';
import { Fields } from './fields';
import { type InpFile } from './file';
import { pipesOf, pumpsOf, valvesOf } from './links';
import { nodesOf } from './nodes';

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

function explain({ settings, notes }: Fields, first: string): void {
  const units = settings.find('OPTIONS', /^UNIT/);
  const cells = [units?.cell(1) ?? first];
  notes.assume(
    cells,
    `EPANET の計算開始時刻の状態（パターン、制御、水槽の初期水位）を設計流量時としました。流量の単位は ${settings.flowUnit} です。`,
    `The state at the start of EPANET's simulation (patterns, controls and the tanks' initial levels) is the design flow. Flows are in ${settings.flowUnit}.`,
  );
  notes.assume(
    [first],
    '節点の標高を地盤高、管径を内径として読み、EPANET の損失式に最も近い 0.27853 の式を用いました。',
    "Elevations were read as ground levels, and diameters as inner diameters. The flow formula is the 0.27853 form, the nearest to EPANET's.",
  );
  const model = settings.find('OPTIONS', /^DEMA\w* MODEL PDA/);
  if (model)
    notes.assume(
      [model.cell(2)],
      '圧力依存の流出（PDA）は用いず、流出量を全量流しました。',
      'Demands are met in full, although the file makes them depend on pressure (PDA).',
    );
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
    reducingValves: valvesOf(fields, orders, nodes),
  };
  const first = fields.section('PIPES')[0].cell(0);
  const conditions = new Item();
  const [title] = fields.section('TITLE');
  if (title)
    conditions.readings.set('name', { cell: title.cell(0), value: title.fields.join(' ').slice(0, 200) });
  conditions.readings.set('formula', {
    cell: fields.settings.find('OPTIONS', /^HEADL/)?.cell(1) ?? first,
    value: '0.27853',
  });
  explain(fields, first);
  for (const [name, [statement]] of file) {
    if (OTHER_SECTIONS.has(name)) notes.ignore(statement.cell(0), `[${name}]`);
    else if (!READ_SECTIONS.has(name))
      fields.unsupported(statement, text(`セクション [${name}]`, `The section [${name}]`), 'nodes');
  }
  const words = [conditions.value('name'), ...nodes.map((node) => node.value('id'))];
  return finishDesign(emptyDesign(isJapanese(words.join()) ? 'ja' : 'en'), conditions, items, notes);
}
