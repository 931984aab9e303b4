import { type Column, type QuantityKey } from '@pipeaudit/design';
import { type Block } from '../layout/block';
import { type Recognition } from '../layout/field';
import { bySymbol } from '../layout/labels';
import { type Header } from '../words/header';
import { suits, targetOf, targetsIn } from '../words/targets';
import { knownUnit, type Measure, PLAIN_RATIO } from '../words/units';
import { type Target } from '../words/vocabulary';

/** One thing that a column of numbers may be. */
export interface Option {
  target: Target;
  /** The unit to try, where the header gives none. */
  unit?: Measure;
  by: Recognition;
}

/** The quantities that a column may be named as by its arithmetic alone. Their relations rarely fit by chance. */
const BY_ARITHMETIC: readonly (QuantityKey | 'diameter')[] = [
  ...(['velocity', 'area', 'gradient', 'velocityHead', 'frictionLoss', 'headLoss', 'otherLoss'] as const),
  ...([
    'head',
    'energyLevel',
    'pressureHead',
    'staticHead',
    'staticPressure',
    'hammer',
    'designPressure',
  ] as const),
  ...([
    'length',
    'flow',
    'diameter',
    'c',
    'chainage',
    'cumulativeLoss',
    'groundLevel',
    'centreLevel',
  ] as const),
  ...(['earthLoad', 'thrust', 'angle', 'safetyFactor', 'resistance', 'deflectionRatio'] as const),
  ...(['fullVelocity', 'capacity', 'runoff', 'totalArea', 'slope', 'roughness'] as const),
];

/** For each unit of the template, the units that firms use in its place without stating them. */
const OTHER_UNITS: Readonly<Record<string, readonly (string | Measure)[]>> = {
  'm3/s': ['m3/s', 'L/s', 'm3/min', 'm3/h', 'm3/d', 'L/min'],
  mm: ['mm', 'm'],
  '‰': ['‰', PLAIN_RATIO, '%'],
  '%': ['%', PLAIN_RATIO],
  MPa: ['MPa', 'kN/m2', 'kgf/cm2', 'm'],
  'N/mm2': ['N/mm2', 'kN/m2', 'kgf/cm2'],
  'kN/m2': ['kN/m2', 'N/mm2', 'tf/m2', 'kgf/cm2'],
  m2: ['m2', 'cm2', 'mm2'],
  'm3/s/ha': ['m3/s/ha', 'L/s/ha'],
};

function unitsFor({ unit, designation }: Column, header: Header, target: Target): (Measure | undefined)[] {
  const isGiven = header.units.some(
    (one) => one.sure || suits({ ...header, units: [{ ...one, sure: true }] }, target),
  );
  if (!unit || isGiven || designation) return [undefined];
  return (OTHER_UNITS[unit] ?? [unit]).map((name) => (typeof name === 'string' ? knownUnit(name) : name));
}

/** What general words mean in a sewer's table: the values of the full pipe, or the runoff that it must carry. */
const IN_SEWERS: Readonly<Record<string, readonly string[]>> = {
  flow: ['capacity', 'runoff'],
  demand: ['runoff'],
  velocity: ['fullVelocity'],
  gradient: ['slope'],
  powerMargin: [],
};
const ELSEWHERE: Readonly<Record<string, readonly string[]>> = {
  runoff: [],
  capacity: [],
  spareCapacity: [],
  slope: ['gradient'],
  fullVelocity: ['velocity'],
};

const IN_THRUST: Readonly<Record<string, readonly string[]>> = {
  ...ELSEWHERE,
  length: ['effectiveLength'],
  frictionLoss: [],
};

/** Where only the upstream ground is printed, the cover is that of the upstream end. */
function inSewers({ headings }: Block): typeof IN_SEWERS {
  const keys = headings.flatMap(({ header }) => header?.keys ?? []);
  const isUpstream =
    keys.includes('startGround') && !keys.includes('groundLevel') && !keys.includes('startCover');
  return isUpstream ? { ...IN_SEWERS, cover: ['startCover'] } : IN_SEWERS;
}

function inDiscipline(targets: readonly Target[], block: Block): Target[] {
  const { kind, discipline } = block;
  const table = discipline === 'sewers' ? inSewers(block) : discipline === 'thrust' ? IN_THRUST : ELSEWHERE;
  const all = targets.flatMap(
    (target) => table[target.column.key]?.map((key) => targetOf(key, kind)!) ?? target,
  );
  // 摩擦係数 is that of the soil in a table of thrust.
  const isOdd = ({ column: { key } }: Target): boolean =>
    key === (discipline === 'thrust' ? 'frictionFactor' : 'soilFriction');
  return all.filter(
    (target, at) => all.findIndex(({ column }) => column === target.column) === at && !isOdd(target),
  );
}

/** What a column of numbers may be, the likeliest first: by its words, or else by its symbol, a hint or its unit. */
export function optionsFor(header: Header, isNamed: boolean, block: Block): Option[] {
  const { kind } = block;
  const numeric = (targets: readonly Target[]): Target[] =>
    inDiscipline(
      targets.filter(({ column }) => column.kind === 'quantity'),
      block,
    );
  const expand = (targets: readonly Target[], by: Recognition): Option[] =>
    targets.flatMap((target) =>
      unitsFor(target.column, header, target).map((unit) => ({ target, unit, by })),
    );
  const fromKeys = (keys: readonly string[] = []): Target[] =>
    keys.flatMap((key) => targetOf(key, kind) ?? []).filter((target) => suits(header, target));
  if (isNamed) {
    const worded = numeric(targetsIn(header, kind));
    // 損失 with the symbol hf is the friction loss.
    if (
      worded[0]?.column.key === 'headLoss' &&
      header.symbols?.includes('frictionLoss') &&
      !header.meanings[kind]
    )
      worded.unshift(targetOf('frictionLoss', kind)!);
    const isMarked = ({ column }: Target): number => Number(header.symbols?.includes(column.key) ?? false);
    return expand(
      header.meanings[kind] ? worded : worded.toSorted((a, b) => isMarked(b) - isMarked(a)),
      'word',
    );
  }
  const symbolic = numeric(bySymbol(header, kind));
  const isSure =
    symbolic.length === 1 &&
    (header.isNameless === true || (header.hints ?? []).includes(symbolic[0].column.key));
  const hinted = numeric([...fromKeys(header.symbols), ...fromKeys(header.hints)]);
  const others = numeric(block.layout === 'lines' ? [] : fromKeys(BY_ARITHMETIC)).filter(
    ({ column }) => !hinted.some((one) => one.column === column),
  );
  return [
    ...(isSure ? expand(symbolic, 'symbol') : []),
    ...expand(hinted, 'arithmetic'),
    ...expand(others, 'arithmetic'),
  ];
}
