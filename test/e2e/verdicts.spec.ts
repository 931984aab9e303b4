import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkWorkbook, type Result } from '@pipeaudit/checker';

const FOLDER = join(__dirname, '../cases/verdicts');

async function check(name: string): Promise<Result> {
  const file = name.includes('.') ? name : `${name}.xlsx`;
  const onRuleError = (error: unknown) => {
    throw error;
  };
  return (await checkWorkbook(readFileSync(join(FOLDER, file)), { file, lang: 'en', onRuleError })).result;
}

const having = ({ findings }: Result, wanted: string) => findings.filter(({ status }) => status === wanted);

/** The file, the rule that it fails, the subject, and the value where a hand calculation gives one. */
const FAILING: [string, string, string, number?][] = [
  ['tank-underfed', 'hydraulics.required-head', 'T'],
  ['tank-small-pump', 'hydraulics.required-head', 'T'],
  ['tank-above-source', 'hydraulics.required-head', 'T'],
  ['flow-backwards', 'hydraulics.required-head', 'T'],
  ['gravity-below-pumps', 'hydraulics.velocity-max', 'G1', 4.78],
  ['closed-drain', 'hydraulics.required-head', 'E1'],
  ['own-hammer', 'hammer.design-pressure', 'P1', 1.497],
  ['minimum-flow-pressure', 'hammer.design-pressure', 'P1'],
  ['case-level-pressure', 'hammer.design-pressure', 'P1'],
  ['low-water', 'hydraulics.required-head', 'E'],
  ['one-pump-trip', 'hammer.negative-pressure', 'P1'],
  ['cover-shallower', 'cover.minimum', 'P1', 0.2],
  ['cover-deeper', 'structure.thickness', 'P1'],
  ['peat-as-ordinary', 'foundation.soft-ground', 'P1'],
  ['peat-as-rock', 'foundation.ground-class', 'P1'],
  ['light-vehicle', 'loads.vehicle', 'P1'],
  ['drain-pipe-for-drinking', 'pipe.catalogue', 'P1'],
  ['summit-1966', 'hydraulics.positive-pressure', 'H'],
];

it.each(FAILING.map(([name, rule, subject, value]) => ({ name, rule, subject, value })))(
  '$name fails $rule at $subject',
  async ({ name, rule, subject, value }) => {
    const result = await check(name);
    expect(result.verdict).toBe('deficient');
    expect(having(result, 'fail')).toContainEqual(
      expect.objectContaining({ rule, subject, ...(value && { value: expect.closeTo(value, 1) }) }),
    );
  },
);

/** The file, the rule that cannot pass it, and what that rule says. Two cells are named where two disagree. */
const DOUBTFUL: [string, string, RegExp, number][] = [
  ['outer-not-the-products', 'input.agreement', /216 mm.*165 mm/, 2],
  ['wall-not-the-products', 'input.agreement', /15.1 mm.*9.2 mm/, 2],
  ['bore-of-the-outside', 'input.agreement', /164 mm.*150 mm/, 2],
  ['sewer-bore', 'input.agreement', /600 mm.*250 mm/, 2],
  ['allowable-stress', 'input.agreement', /150 N.* 15 N/, 2],
  ['rating-raised', 'input.agreement', /1 MPa.*0.6 MPa/, 2],
  ['frost-against-station', 'input.agreement', /60 cm.*183 cm/, 2],
  ['frost-in-metres', 'input.agreement', /1.83 cm.*183 cm/, 2],
  ['trench-too-shallow', 'input.agreement', /1.5 m/, 2],
  ['tested-modulus', 'input.agreement', /3600.*1000/, 2],
  ['manhole-loss-zero', 'input.agreement', /stated as 0,/, 2],
  ['token-losses', 'input.agreement', /only 0.01/, 2],
  ['one-system-class', 'hydraulics.static-pressure', /conveyance/, 2],
  ['negative-outflow', 'hydraulics.required-head', /\bE\b/, 1],
  ['blank-demand', 'hydraulics.required-head', /\bH\b|Demand/, 1],
  ['blank-agreement', 'cover.minimum', /agree/i, 1],
  ['insulated-uncalculated', 'cover.frost', /insulat/i, 1],
  ['tee-unlisted', 'thrust.sliding', /branch|3 pipes/, 1],
  ['crest-and-end-unlisted', 'thrust.sliding', /crest/, 1],
  ['tee-as-bend', 'thrust.sliding', /do not match/, 2],
  ['bare-length', 'thrust.sliding', /40 m/, 2],
];

it.each(DOUBTFUL)('%s is not checked by %s', async (name, rule, words, cells) => {
  const result = await check(name);
  expect(result.verdict).not.toBe('compliant');
  const doubt = having(result, 'not-checked').find((one) => one.rule === rule && words.test(one.message));
  expect(doubt?.cells.length).toBeGreaterThanOrEqual(cells);
});

const SOUND = [
  'float-valve',
  'private-road',
  'iron-table',
  'tank-margin',
  'pipe-bridge',
  'loop',
  'valley',
].map((name) => `sound-${name}`);
const SOUND_NETWORKS = ['full-width-space.inp', 'latin-1.inp'];

it.each([...SOUND, ...SOUND_NETWORKS])('%s fails nothing, and is solved', async (name) => {
  const result = await check(name);
  expect(having(result, 'fail')).toEqual([]);
  expect(result.hydraulics.asSubmitted.nodes.length).toBeGreaterThan(1);
});

it('advises on 0.9 m of cover under a private road, in both editions', async () => {
  expect(having(await check('sound-private-road'), 'advisory')).toMatchObject([
    { rule: 'cover.minimum', revision: { baselineStatus: 'advisory', change: 'unchanged' } },
  ]);
});

it('asks for no cover or bed on a pipe bridge', async () => {
  const result = await check('sound-pipe-bridge');
  expect(result.disciplines!.ground.verdict).toBe('compliant');
  // The workbook has no study of other flows, and no rating of its joints.
  expect(having(result, 'not-checked').map(({ rule }) => rule)).toEqual([
    'hydraulics.flow-cases',
    'hammer.joint',
  ]);
});

// The heads are EPANET's.
const HEADS: [string, string, number][] = [
  ['empty-tank.inp', 'B', 28.53],
  ['full-tank.inp', 'J2', 54.3],
];

it.each(HEADS)('%s gives %s a head of %d m', async (name, node, head) => {
  const { nodes } = (await check(name)).hydraulics.asSubmitted;
  expect(nodes.find(({ id }) => id === node)!.head).toBeCloseTo(head, 1);
});

it('advises on a head below the elevation of an EPANET node', async () => {
  expect(having(await check('below-ground.inp'), 'advisory')).toContainEqual(
    expect.objectContaining({ rule: 'hydraulics.positive-pressure', subject: 'A' }),
  );
});

it('has a test for every file', () => {
  const tested = [
    ...[FAILING, DOUBTFUL, HEADS].flat().map(([name]) => name),
    ...SOUND,
    ...SOUND_NETWORKS,
    'below-ground.inp',
  ];
  const files = readdirSync(FOLDER).filter((file) => file !== 'README.md');
  expect(tested.sort()).toEqual(files.map((file) => file.replace('.xlsx', '')).sort());
});
