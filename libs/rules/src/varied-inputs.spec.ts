// Each trial changes one input of a design that fails. PROPERTY_RUNS sets the trials for each design and property.
import { type Finding } from '@pipeaudit/audit';
import { designOf, type Draft, grouped } from '@pipeaudit/design';
import fc from 'fast-check';
import { PackLibrary } from '.';
import { excused, type Failing, failingDesigns, failuresOf, openFindings } from './testing/failing';
import { type Input, inputsOf, nameOf, withHeaderRenamed, withPipeReversed } from './testing/variations';
import { withPipeSplit, withRowsReordered, withValue } from './testing/variations';

const SEED = 1;
const RUNS = Number(process.env.PROPERTY_RUNS ?? 2);
/** Writing and reading a workbook, or auditing a whole design, takes much longer than running one rule. */
const SLOW_RUNS = Math.ceil(RUNS / 20);
jest.setTimeout(60_000 * RUNS);

/** The inputs that a designer may leave out, so that a blank can rightly end a failure. */
const MAY_BE_BLANK: [reason: string, inputs: string[]][] = [
  [
    'The standard or the catalogue gives the value',
    ['pipes.c', 'pipes.innerDiameter', 'pipes.thickness', 'pipes.pressureRating', 'pipes.builtSupportAngle'],
  ],
  [
    "The designer's own limit, or own pressure, is optional",
    [
      'conditions.maxVelocity',
      'conditions.maxMeanVelocity',
      'pipes.hammer',
      'pipes.staticPressure',
      'pipes.designPressure',
    ],
  ],
  [
    'A level follows from the others',
    ['conditions.staticLevel', 'nodes.centreLevel', 'nodes.lowWater', 'nodes.highWater'],
  ],
  ['A condition gives the value for every row', ['nodes.requiredHead', 'nodes.runoffCoefficient']],
  ['A soil layer with no pipe lies under every pipe that has none of its own', ['soilLayers.pipe']],
  [
    'Other losses may be allowed for as a share of friction, and not listed',
    ['pipes.lossCoefficient', 'pipes.otherLoss'],
  ],
  ['The pack gives the allowance where the designer states no stricter one', ['pipes.allowableStrain2']],
  ['A boring log gives the water table too', ['pipes.groundwaterDepth']],
  ['A pipe of even depth has no greatest cover', ['pipes.greatestCover']],
  ['The distance is only compared with the length', ['pipes.distance']],
  ['A grain size is needed only where stones may touch the pipe', ['pipes.grainSize']],
  [
    'A tank, or a node in mid-line, need not take or give any water',
    ['nodes.demand', 'nodes.drainageArea', 'nodes.inflow'],
  ],
];

/** A dead end that is no tank is there to take water, so its demand is no exception. */
function isDeadEndsDemand({ nodes, pipes }: Draft, input: Input): boolean {
  if (nameOf(input) !== 'nodes.demand') return false;
  const { id, fixedHead } = nodes![input.row];
  return fixedHead === undefined && pipes!.filter(({ from, to }) => from === id || to === id).length === 1;
}

/** Within 10 m of sea level, a level with the other sign is as likely a design as the first. */
const isNearSeaLevel = ({ column, value }: Input): boolean =>
  column.unit === 'm' && column.min === -500 && Math.abs(Number(value)) < 10;

const HEADS = ['hydraulics.required-head', 'hydraulics.positive-pressure', 'hydraulics.terminal-margin'];
const FLOW = [...HEADS, 'hydraulics.velocity-max', 'sewer.capacity', 'sewer.overflow'];
const WALL = ['thickness', 'hoop-stress', 'bending-stress', 'deflection', 'combined-load'].map(
  (name) => `structure.${name}`,
);
const THRUST = ['thrust.sliding', 'thrust.uplift', 'thrust.settlement'];
const SIZES = [50, 75, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000];

type Worse = (value: any) => string | number | undefined;
const times =
  (factor: number): Worse =>
  (value) =>
    value * factor;

/** How to make an input worse, and the rules whose failures must then stay. */
const WORSE: Record<string, [Worse, string[]]> = {
  'pipes.size': [(size) => SIZES.findLast((smaller) => smaller < size) ?? size, FLOW],
  'pipes.innerDiameter': [times(0.8), FLOW],
  'pipes.thickness': [times(0.8), WALL],
  'nodes.demand': [times(1.5), [...FLOW, 'hydraulics.velocity-mean']],
  'nodes.inflow': [times(1.5), FLOW],
  'nodes.drainageArea': [times(1.5), FLOW],
  'flowCases.demand': [times(1.5), FLOW],
  'flowCases.fireFlow': [times(1.5), FLOW],
  'pipes.soilUnitWeight': [times(1.2), WALL],
  'pipes.vehicle': [() => 'T-25', WALL],
  'pipes.crowdLoad': [times(2), WALL],
  'pipes.snowDepth': [(depth) => depth + 1, WALL],
  'pipes.addedLoad': [times(2), ['foundation.settlement']],
  'soilLayers.loadIncrease': [times(2), ['foundation.settlement']],
  'pipes.hammer': [times(3), [...WALL, ...THRUST, 'hammer.design-pressure']],
  'fittings.designPressure': [times(2), THRUST],
};

/** The designer's results are only audited, so the design is the same without them. Their pressures are also used. */
const isInput = ({ column }: Input): boolean => !column.required && (!column.result || column.unit === 'MPa');

let designs: Failing[];
beforeAll(async () => {
  designs = await failingDesigns();
});

let draws = 0;
beforeEach(() => {
  draws = 0;
});

/** So many of the items, as the seed picks them. */
function some<T>(items: T[], count: number): T[] {
  if (items.length <= count) return items;
  const picks = fc.shuffledSubarray(items, { minLength: count, maxLength: count });
  return fc.sample(fc.noBias(picks), { seed: SEED + draws++, numRuns: 1 })[0];
}

/** Those that a failure cites come first, since a change in them is the most likely to end it. */
function likeliest(failing: Failing, inputs: Input[], count: number): Input[] {
  const design = designOf(failing.draft);
  const cited = new Set(failuresOf(failing).flatMap(({ cells }) => cells));
  const isCited = ({ table, row, column }: Input) =>
    cited.has((table === 'conditions' ? design.conditions : design[table][row]).source.cells[column.key]);
  const first = some(inputs.filter(isCited), count);
  return [
    ...first,
    ...some(
      inputs.filter((input) => !isCited(input)),
      count - first.length,
    ),
  ];
}

const report = ({ name }: Failing, input: Input, gone: Finding[]): string[] =>
  gone
    .slice(0, 1)
    .map(({ rule, subject }) => `${nameOf(input)}, row ${input.row}: ${rule} on ${subject} in ${name}`);

function excusedBy(
  isTried: (input: Input, draft: Draft) => boolean,
  change: (input: Input) => number | undefined,
): string[] {
  return designs.flatMap((failing) =>
    likeliest(
      failing,
      inputsOf(failing.draft).filter((input) => isTried(input, failing.draft)),
      RUNS,
    ).flatMap((input) =>
      report(failing, input, excused(failing, designOf(withValue(failing.draft, input, change(input))))),
    ),
  );
}

it('has failing designs under every pack', () => {
  const packs = PackLibrary.builtIn().list();
  expect(new Set(designs.map(({ standard }) => standard))).toEqual(new Set(packs.map(({ id }) => id)));
});

describe('a failure is never excused', () => {
  it('by a blank, unless the input may be left out', () => {
    const optional = new Set(MAY_BE_BLANK.flatMap(([, inputs]) => inputs));
    const isNeeded = (input: Input, draft: Draft) =>
      isInput(input) && (!optional.has(nameOf(input)) || isDeadEndsDemand(draft, input));
    expect(excusedBy(isNeeded, () => undefined)).toEqual([]);
  });

  it('by a flipped sign', () => {
    const hasSign = (input: Input) =>
      typeof input.value === 'number' && input.value !== 0 && !isNearSeaLevel(input);
    expect(excusedBy(hasSign, ({ value }) => -value)).toEqual([]);
  });

  it('by a header that is not understood', async () => {
    // A workbook is slow to write, so a header is renamed only where the failure would go with its input.
    const telling = designs.flatMap((failing) =>
      likeliest(failing, inputsOf(failing.draft).filter(isInput), RUNS)
        .filter((input) => excused(failing, designOf(withValue(failing.draft, input))).length > 0)
        .map((input) => ({ failing, input })),
    );
    const trials = [...grouped(telling, ({ input }) => nameOf(input)).values()].flatMap((ofColumn) =>
      some(ofColumn, SLOW_RUNS),
    );
    const faults: string[] = [];
    for (const [k, { failing, input }] of trials.entries()) {
      const { written, renamed } = await withHeaderRenamed(failing.draft, input, k % 2 ? 'en' : 'ja');
      const open = openFindings(written, failing.standard);
      faults.push(...report(failing, input, excused({ ...failing, open }, renamed)));
    }
    expect(trials.length).toBeGreaterThan(0);
    expect(faults).toEqual([]);
  });

  it('by a smaller pipe, a thinner wall, a larger demand or a heavier load', () => {
    const faults = designs.flatMap((failing) => {
      const worsened = (input: Input) =>
        failuresOf(failing).filter(({ rule }) => WORSE[nameOf(input)]?.[1].includes(rule));
      const inputs = inputsOf(failing.draft).filter((input) => worsened(input).length > 0);
      return likeliest(failing, inputs, RUNS).flatMap((input) => {
        const design = designOf(withValue(failing.draft, input, WORSE[nameOf(input)][0](input.value)));
        const failures = worsened(input);
        const open = openFindings(
          design,
          failing.standard,
          failures.map(({ rule }) => rule),
        );
        const isOpen = (one: Finding) =>
          open.some(({ rule, subject }) => rule === one.rule && subject === one.subject);
        return report(
          failing,
          input,
          failures.filter((one) => !isOpen(one)),
        );
      });
    });
    expect(faults).toEqual([]);
  });
});

describe('the same rules fail', () => {
  const statusesOf = (open: Finding[]): string[] => [
    ...new Set(open.flatMap(({ rule, status }) => (status === 'fail' ? `${rule} fail` : []))),
  ];

  const isChecked = (open: Finding[]) => open.every(({ status }) => status === 'fail');

  function differences(variantsOf: (failing: Failing) => [what: string, draft: Draft][]): string[] {
    return designs.flatMap((failing) =>
      some(variantsOf(failing), SLOW_RUNS).flatMap(([what, draft]) => {
        const open = openFindings(designOf(draft), failing.standard);
        const [before, after] = [failing.open, open].map(statusesOf);
        return [
          ...before.filter((one) => !after.includes(one)).map((one) => `lost ${one}`),
          ...after.filter((one) => !before.includes(one)).map((one) => `gained ${one}`),
          // Nor may a design that was fully checked stop being so.
          ...(isChecked(failing.open) === isChecked(open) ? [] : ['changed what is checked']),
        ].map((change) => `${change}: ${what} in ${failing.name}`);
      }),
    );
  }

  /** A sewer's ends say which way it falls, and a node in it is a manhole. A check valve has a direction too. */
  const eachPipe =
    (change: (draft: Draft, index: number) => Draft) =>
    ({ draft, standard }: Failing): [string, Draft][] =>
      draft.pipes!.flatMap(({ id, from, to, status }, index) =>
        standard.startsWith('sewer') ||
        status === 'check' ||
        ![from, to].every((end) => draft.nodes!.some((node) => node.id === end))
          ? []
          : [[id, change(draft, index)]],
      );

  it('when a pipe is split in two', () => {
    expect(differences(eachPipe(withPipeSplit))).toEqual([]);
  });

  it("when a pipe's ends are swapped", () => {
    expect(differences(eachPipe(withPipeReversed))).toEqual([]);
  });

  it('when the rows are in another order', () => {
    const orders = fc.sample(fc.noBias(fc.array(fc.nat(), { minLength: 20 })), { seed: SEED, numRuns: 3 });
    const reordered = ({ draft }: Failing) =>
      orders.map((ranks, k): [string, Draft] => [`order ${k}`, withRowsReordered(draft, ranks)]);
    expect(differences(reordered)).toEqual([]);
  });
});
