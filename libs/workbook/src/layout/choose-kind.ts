import { type Column, type Discipline, isQuantity, QUANTITIES, TABLE_NAMES, TABLES } from '@pipeaudit/design';
import { RELATIONS } from '@pipeaudit/relations';
import { type Line, shown } from '../bytes/grid';
import { mentionsIn } from '../cells/appurtenance-words';
import { splitRange } from '../cells/range';
import { fold } from '../words/fold';
import { type IGNORE } from '../words/lexicon';
import { OWN, targetOf, targetsIn } from '../words/targets';
import { choiceOf, type Kind, kindsHinted, SPECIAL, type Target } from '../words/vocabulary';
import { asBoringLog } from './boring-log';
import { type Heading } from './headings';
import { asSeismicResults } from './seismic-table';

export type TableKind = Exclude<Kind, 'conditions'>;

export interface Choice {
  kind: TableKind;
  targets: Map<Heading, Target>;
  /** What it calculates, if it holds a calculation. */
  discipline?: Discipline;
}

/** A sheet's name, and what it is said to hold. `isTold`: a reviewer said so. */
interface Named {
  name: string;
  kind?: Kind | typeof IGNORE;
  isTold: boolean;
}

const KINDS: TableKind[] = [...TABLE_NAMES, 'stations'];

export function requiredIn(kind: TableKind): Column[] {
  return kind === 'stations'
    ? [SPECIAL.station]
    : [...TABLES[kind].columns.values()].filter(({ required }) => required);
}

function targetsAs(kind: TableKind, headings: Heading[]): Map<Heading, Target> {
  const targets = new Map<Heading, Target>();
  for (const heading of headings) {
    const [target] = targetsIn(heading.header, kind);
    if (target && target.column !== SPECIAL.anyId) targets.set(heading, target);
  }
  return targets;
}

const isOwn = (kind: TableKind, { table, column }: Target): boolean =>
  table === kind ||
  column === OWN.section ||
  (kind === 'stations' && (table === 'nodes' || table === 'pipes'));

/** How many of a choice's columns the model keeps in that table. */
const sizeOf = ({ kind, targets }: Choice): number =>
  [...targets.values()].filter((target) => isOwn(kind, target)).length;

/** Too common to be synonyms. They name a water use only on a sheet that is called one of water uses. */
const NAMES_A_USE = /^(区分|種別|種類|種目|項目|名称|対象|use|item|category)$/;

/** The headings as columns of one kind of table, if they are enough to make one. */
function fit(kind: TableKind, headings: Heading[], named: boolean, hinted: boolean): Choice | undefined {
  const targets = targetsAs(kind, headings);
  const keys = new Set(
    [...targets.values()].filter((target) => isOwn(kind, target)).map(({ column }) => column.key),
  );
  if (kind === 'borings') {
    const ofLog = asBoringLog(headings, targets);
    return ofLog && { kind, targets: ofLog };
  }
  const hasEnds =
    kind === 'pipes' && ((keys.has('from') && keys.has('to')) || (keys.has('section') && keys.size > 2));
  const number = headings.find(({ header }) => header?.meanings[kind]?.column === SPECIAL.anyId);
  const isPlain =
    hinted || hasEnds || (kind === 'nodes' && keys.size >= 2 && keys.size * 2 >= headings.length);
  if (number && kind !== 'stations' && !keys.has('id') && isPlain) {
    targets.set(number, { table: kind, column: TABLES[kind].columns.get('id')! });
    keys.add('id');
  }
  if (kind === 'waterUses') {
    // Tables of quantities and of nodes have a use (用途) too.
    if (!hinted && !keys.has('unitDemand')) return undefined;
    const use = headings.find((one) => !targets.has(one) && NAMES_A_USE.test(fold(one.typed)));
    if (hinted && use && keys.has('unitDemand') && !keys.has('name')) {
      targets.set(use, { table: kind, column: TABLES[kind].columns.get('name')! });
      keys.add('name');
    }
  }
  const isComplete = requiredIn(kind).every(({ key }) => keys.has(key)) || hasEnds;
  const least = kind === 'stations' ? 3 : named ? 1 : 2;
  return isComplete && keys.size >= least ? { kind, targets } : undefined;
}

/** Tells tables apart that share their headers, as 種別 does, by whether the first row names a choice. */
function choicesFit({ targets }: Choice, row: Line | undefined): number {
  let sum = 0;
  for (const [{ col }, { column }] of targets) {
    const cell = row?.cells.get(col);
    if (cell && column.choices) sum += choiceOf(column, shown(cell.value)) === undefined ? -1 : 1;
  }
  return Math.sign(sum);
}

/**
 * A list of appurtenances has only headers that other tables have too. So it must give places, and its sheet's name
 * or its first row must say what it is.
 */
function listsAppurtenances({ targets }: Choice, isHinted: boolean, row: Line | undefined): boolean {
  const under = (...keys: string[]): Heading[] =>
    [...targets].flatMap(([heading, { column }]) => (keys.includes(column.key) ? heading : []));
  const namesOne = ({ col }: Heading): boolean =>
    mentionsIn(shown(row?.cells.get(col)?.value ?? '')).length > 0;
  return under('node', 'pipe', 'chainage').length > 0 && (isHinted || under('kind').some(namesOne));
}

/** Chooses one of the model's tables by its whole set of headers, then by the sheet's name, then by its first row. */
function asModel(
  headings: Heading[],
  { name, kind: named }: Named,
  row: Line | undefined,
): Choice | undefined {
  const hinted = kindsHinted(name);
  let best: { choice: Choice; score: number } | undefined;
  // A station form takes the columns of both nodes and pipes, so it yields to a table that has its own ids.
  const hasIds = headings.some(({ header }) =>
    ['pipeId', 'nodeId', 'from'].includes(header?.keys?.[0] ?? ''),
  );
  for (const kind of KINDS) {
    const isHinted = named === kind || hinted.includes(kind);
    const choice = fit(kind, headings, named === kind, isHinted);
    if (!choice || (kind === 'stations' && best && hasIds && named !== kind)) continue;
    if (kind === 'appurtenances' && !listsAppurtenances(choice, isHinted, row)) continue;
    // Such a list may give the levels of each place too, which would make it look like a station form.
    const levels = kind === 'appurtenances' && isHinted ? 3 : 0;
    const score =
      sizeOf(choice) + levels + (named === kind ? 1.5 : isHinted ? 0.2 : 0) + 0.3 * choicesFit(choice, row);
    if (!best || score > best.score) best = { choice, score };
  }
  return best?.choice;
}

/** Whether a quantity is always calculated, and never chosen by the designer. */
export function isResult(key: string): boolean {
  return (
    isQuantity(key) &&
    RELATIONS[key] !== undefined &&
    (RELATIONS[key].proof !== 'optional' || key === 'hammer') &&
    QUANTITIES[key].column.result === true
  );
}

const MARKS: readonly (readonly [Discipline, RegExp])[] = [
  ['thrust', /^(thrust|passiveResistance|resistance)$/],
  ['sewers', /^(capacity|fullVelocity|intensity|concentrationTime|upstreamInvert|next)$/],
  ['hydraulics', /^(gradient|frictionLoss|headLoss|energyLevel|totalHead|staticLift)$/],
  ['strength', /^(earthLoad|moment|requiredThickness|deflection|deflectionRatio|hoopStress|bendingStress)$/],
  ['hammer', /^(hammer|designPressure|waveSpeed|calculatedHammer|empiricalHammer)$/],
];

export function disciplineOf(keys: ReadonlySet<string>): Discipline {
  if (
    keys.has('slope') &&
    (keys.has('roughness') || keys.has('drainageArea') || keys.has('downstreamInvert')) &&
    !keys.has('c')
  )
    return 'sewers';
  const marked = MARKS.filter(([, mark]) => [...keys].some((key) => mark.test(key))).map(
    ([discipline]) => discipline,
  );
  return marked.find((discipline) => discipline !== 'sewers' || !keys.has('c')) ?? 'hydraulics';
}

/** What each row of a calculation is, told from the columns that name it. */
function kindOf(keys: ReadonlySet<string>, discipline: Discipline, isRange: boolean): TableKind {
  const has = (...any: string[]): boolean => any.some((key) => keys.has(key));
  if (discipline === 'thrust') return 'fittings';
  if (has('pipeId', 'section', 'next', 'from', 'neighbour') || isRange || discipline === 'sewers')
    return 'pipes';
  if (has('nodeId') && !has('station', 'length', 'distance')) return 'nodes';
  if (discipline === 'strength') return 'pipes';
  return has('station', 'nodeId', 'to') || has('head', 'energyLevel') ? 'stations' : 'pipes';
}

/** The headings that may serve as each kind's id, the best first. */
const ID_TERMS: Partial<Record<TableKind, string[]>> = {
  stations: ['station', 'nodeId', 'to', 'fittingId', 'remark', 'anyId'],
  fittings: ['fittingId', 'anyId', 'station', 'nodeId', 'remark', 'section'],
  nodes: ['nodeId'],
  pipes: ['pipeId', 'anyId', 'station', 'line', 'remark'],
};

/** The headings as a calculation, which needs no known id: each of its rows can be audited alone. */
export function asCalculation(headings: Heading[], row: Line | undefined): Choice | undefined {
  const keyOf = (heading: Heading): string | undefined => {
    const [first] = targetsIn(heading.header, 'pipes');
    return first?.column.kind === 'quantity' ? first.column.key : heading.header?.keys?.[0];
  };
  const keys = new Set(
    headings.flatMap((heading) => (/[=＝]$/.test(heading.typed) ? [] : (keyOf(heading) ?? []))),
  );
  const all = [...keys];
  const numbers = all.filter((key) => isQuantity(key) || key === 'diameter').length;
  const results = all.filter(isResult).length;
  const hasId = ['pipeId', 'nodeId', 'station', 'section', 'from', 'fittingId'].some((key) => keys.has(key));
  const unknown = headings.filter(
    ({ header, col }) => !header && typeof row?.cells.get(col)?.value === 'number',
  ).length;
  if (
    hasId
      ? results + Number(unknown >= 2 && keys.has('flow')) === 0 || numbers < 2
      : results === 0 || numbers < 4 - Math.min(results - 1, 1)
  )
    return undefined;
  const textIn = (heading?: Heading): string => shown(row?.cells.get(heading?.col ?? 0)?.value ?? '');
  const named = (key: string): Heading | undefined => headings.find((heading) => keyOf(heading) === key);
  const isText = (heading: Heading): boolean => typeof row?.cells.get(heading.col)?.value === 'string';
  const firstText = headings.slice(0, 2).find((heading) => !heading.header && isText(heading));
  const range = [named('station'), named('nodeId'), firstText].find((heading) => splitRange(textIn(heading)));
  const discipline = disciplineOf(keys);
  const kind = kindOf(keys, discipline, range !== undefined);
  const targets = targetsAs(kind, headings);
  if (kind === 'pipes' && range && !keys.has('section')) targets.set(range, targetOf('section', kind)!);
  if (kind === 'pipes' && keys.has('from') && !keys.has('to')) {
    const end = named('nodeId') ?? named('station') ?? named('anyId');
    if (end) targets.set(end, targetOf('to', kind)!);
  }
  const taken = new Set([...targets.values()].map(({ column }) => column.key));
  const [id] = requiredIn(kind);
  const hasEnds = kind === 'pipes' && (taken.has('section') || taken.has('to'));
  const isFree = (heading?: Heading): boolean =>
    heading !== undefined &&
    !['section', 'to'].includes(kind === 'pipes' ? (targets.get(heading)?.column.key ?? '') : '');
  const terms = hasEnds ? ['anyId'] : ID_TERMS[kind]!;
  const idHeading = [
    ...terms.slice(0, -2).map(named),
    hasEnds ? undefined : firstText,
    ...terms.slice(-2).map(named),
  ].find(isFree);
  if (!taken.has(id.key) && idHeading)
    targets.set(idHeading, { table: kind === 'stations' ? 'nodes' : kind, column: id });
  return taken.has(id.key) || idHeading || kind !== 'stations'
    ? { kind, targets, discipline }
    : { kind: 'pipes', targets: targetsAs('pipes', headings), discipline };
}

const CALCULATING: readonly TableKind[] = ['nodes', 'pipes', 'stations', 'fittings'];

export function chooseKind(headings: Heading[], sheet: Named, row: Line | undefined): Choice | undefined {
  const calculation = asCalculation(headings, row);
  const kind = sheet.isTold ? KINDS.find((one) => one === sheet.kind) : undefined;
  const results =
    (kind ?? 'seismicResults') === 'seismicResults' &&
    asSeismicResults(headings, targetsAs('seismicResults', headings), sheet.name);
  if (results) return { kind: 'seismicResults', targets: results };
  const told = kind && (calculation?.kind === kind ? calculation : fit(kind, headings, true, true));
  if (told) return told;
  const model = asModel(headings, sheet, row);
  // A station form with the name of a structure on its rows is still a calculation.
  if (model?.kind === 'appurtenances') return calculation ?? model;
  if (model?.kind === 'borings') return model;
  if (model?.kind === 'waterUses' && kindsHinted(sheet.name).includes(model.kind)) return model;
  if (!model || !calculation || model.kind === calculation.kind) return calculation ?? model;
  const isOther = !CALCULATING.includes(model.kind) && 2 * sizeOf(model) >= headings.length;
  // A table of bends is not a table of pipes, though it gives their sizes and pressures.
  const isFittings =
    model.kind === 'fittings' &&
    [...model.targets.values()].some(({ column }) => column.key === 'angle' || column.key === 'kind');
  const isProfile = calculation.kind === 'stations' && calculation.discipline === 'hydraulics';
  return isOther || (isFittings && !isProfile) ? model : calculation;
}
