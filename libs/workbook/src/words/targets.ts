import {
  type Column,
  CONDITIONS,
  isQuantity,
  QUANTITIES,
  type QuantityKey,
  TABLES,
  text,
} from '@pipeaudit/design';
import { type Header } from './header';
import { factorOf } from './units';
import { type Kind, SPECIAL, type Target } from './vocabulary';

const column = (key: string, kind: Column['kind'], ja: string, en: string): Column => ({
  key,
  kind,
  label: text(ja, en),
});

/** Columns of a calculation that say what a row is, or that the reader turns into others. */
export const OWN = {
  section: column('section', 'id', '区間', 'Section'),
  next: column('next', 'id', '流入先', 'Drains into'),
  remark: column('remark', 'text', '備考', 'Remark'),
  angleMinutes: column('angleMinutes', 'quantity', '角度の分', 'Minutes of the angle'),
  angleSeconds: column('angleSeconds', 'quantity', '角度の秒', 'Seconds of the angle'),
};

/** The kinds of table in which a calculation may stand. */
const CALCULATING: ReadonlySet<Kind> = new Set(['pipes', 'nodes', 'stations', 'fittings', 'conditions']);

const IDS: Readonly<Record<string, Partial<Record<Kind, string>>>> = {
  pipeId: { pipes: 'id', fittings: 'pipe' },
  nodeId: { nodes: 'id', fittings: 'node' },
  fittingId: { fittings: 'id' },
  from: { pipes: 'from' },
  to: { pipes: 'to' },
};

const SPECIAL_TABLES: Readonly<Record<string, Target['table']>> = { station: 'nodes', centreDepth: 'nodes' };

/** The terms that a firm's list of appurtenances uses for the columns of that table. */
const LISTED: Readonly<Record<string, string>> = {
  anyId: 'name',
  station: 'node',
  nodeId: 'node',
  pipeId: 'pipe',
  size: 'size',
  diameter: 'size',
};

function listedTarget(key: string): Target | undefined {
  if (Object.hasOwn(LISTED, key))
    return { table: 'appurtenances', column: TABLES.appurtenances.columns.get(LISTED[key])! };
  const step = [OWN.remark, SPECIAL.line, QUANTITIES.chainage.column].find((one) => one.key === key);
  return step && { table: 'none', column: step };
}

/** The column that a term fills in a kind of table. A row of pipes may give the levels at its ends too. */
export function targetOf(key: string, kind: Kind): Target | undefined {
  if (kind === 'appurtenances') return listedTarget(key);
  if (!CALCULATING.has(kind)) return undefined;
  if (Object.hasOwn(IDS, key)) {
    const own = IDS[key][kind];
    if (own) return { table: kind as 'pipes', column: TABLES[kind as 'pipes'].columns.get(own)! };
    return kind === 'stations' && key === 'fittingId' ? { table: 'none', column: OWN.remark } : undefined;
  }
  if (Object.hasOwn(OWN, key)) return { table: 'none', column: OWN[key as keyof typeof OWN] };
  if (Object.hasOwn(SPECIAL, key))
    return { table: SPECIAL_TABLES[key] ?? 'pipes', column: SPECIAL[key as 'line'] };
  const owners = kind === 'fittings' ? (['fittings', 'pipes'] as const) : (['pipes', 'nodes'] as const);
  const table = owners.find((name) => TABLES[name].columns.has(key));
  if (table) return { table, column: TABLES[table].columns.get(key)! };
  if (isQuantity(key)) return { table: QUANTITIES[key].table ?? 'none', column: QUANTITIES[key].column };
  return kind === 'conditions' && CONDITIONS.columns.has(key)
    ? { table: kind, column: CONDITIONS.columns.get(key)! }
    : undefined;
}

/** Whether the header's units suit a column. A unit that could also be a symbol is not counted. */
export function suits({ units }: Header, { column }: Target): boolean {
  const sure = units.filter((unit) => unit.sure);
  return column.kind === 'quantity'
    ? sure.every(({ measure }) => factorOf(measure, column))
    : sure.length === 0;
}

/** What a header's words can mean in a kind of table, the likeliest first. Its unit rules out what it can. */
export function targetsIn(header: Header | undefined, kind: Kind): Target[] {
  if (!header) return [];
  const exact = header.meanings[kind];
  const others = (header.keys ?? []).flatMap((key) => targetOf(key, kind) ?? []);
  const all = exact ? [exact, ...others.filter((other) => other.column.key !== exact.column.key)] : others;
  const suited = all.filter((target) => suits(header, target));
  // An exact name with a wrong unit is kept, so that the unit is reported. A loose match with a wrong unit is taken
  // to be another quantity.
  return suited.length > 0 || !exact ? suited : [exact];
}

/** The quantity that a column prints, if it prints one. 管径 is the size unless the size is given too. */
export function quantityOf({ key }: Column, hasSize = false): QuantityKey | undefined {
  if (key === 'diameter') return hasSize ? 'innerDiameter' : 'size';
  return isQuantity(key) ? key : undefined;
}
