import { type Finding, type Result } from '@pipeaudit/audit';
import { type Design, designOf, type Draft, type Lang } from '@pipeaudit/design';
import { audit, PackLibrary, RULES } from '..';
import { wordingFaultsIn } from './wording';

interface Options {
  standard?: string;
  lang?: Lang;
  packs?: PackLibrary;
}

function run(input: Draft | Design, options: Options, rule?: string): Result {
  const { standard = 'irrigation-r3', lang = 'en', packs = PackLibrary.builtIn() } = options;
  const pack = packs.get(standard);
  const result = audit('problems' in input ? input : designOf(input, lang), {
    file: 'test.xlsx',
    standard: pack,
    baseline: pack.baseline ? packs.get(pack.baseline) : undefined,
    lang,
    rules: rule ? RULES.filter(({ id }) => id === rule) : undefined,
    onRuleError: (error) => {
      throw error;
    },
  });
  expect(wordingFaultsIn(result)).toEqual([]);
  return result;
}

export function resultOf(input: Draft | Design, options: Options = {}): Result {
  return run(input, options);
}

/** One rule's findings. On the way, it holds every one to what a reviewer needs, in both languages. */
export function findingsOf(rule: string, input: Draft | Design, options: Options = {}): Finding[] {
  const [ja, en] = (['ja', 'en'] as const).map((lang) => run(input, { ...options, lang }, rule).findings);
  for (const [findings, script] of [
    [ja, /[ぁ-ん]/],
    [en, /[a-z]{3}/],
  ] as const) {
    for (const { status, message, working, remedy, clause, cells } of findings) {
      expect(message).toMatch(script);
      expect(clause).not.toBe('');
      expect(message + working + remedy).not.toMatch(/undefined|NaN|\[object/);
      if (status !== 'pass' && status !== 'not-applicable') expect(remedy).toMatch(script);
      if (status === 'fail') expect([working, cells[0] ?? '']).not.toContain('');
    }
  }
  return options.lang === 'ja' ? ja : en;
}

export function findingOf(
  rule: string,
  subject: string,
  input: Draft | Design,
  options: Options = {},
): Finding {
  const found = findingsOf(rule, input, options).filter((each) => each.subject === subject && !each.case);
  expect(found).toHaveLength(1);
  return found[0];
}

type Values<Name extends 'nodes' | 'pipes'> = Partial<NonNullable<Draft[Name]>[number]>;

/** Tank T at 100 m feeds outlet N, 50 m below it, through pipe P: 1,000 m of 300 mm ductile iron at 0.07 m³/s. */
export function line(
  pipe: Values<'pipes'> = {},
  { conditions, tank, outlet, ...tables }: Draft & { tank?: Values<'nodes'>; outlet?: Values<'nodes'> } = {},
): Draft {
  return {
    conditions: { system: 'distribution', pipelineType: 'closed', supply: 'gravity', ...conditions },
    nodes: [
      { id: 'T', groundLevel: 98, centreLevel: 96, fixedHead: 100, ...tank },
      { id: 'N', groundLevel: 52, centreLevel: 50, demand: 0.07, requiredHead: 20, ...outlet },
    ],
    pipes: [
      {
        id: 'P',
        from: 'T',
        to: 'N',
        length: 1000,
        material: 'ductile-iron',
        pipeClass: '3種',
        lining: 'mortar',
        size: 300,
        ...pipe,
      },
    ],
    ...tables,
  };
}

/** Hazen-Williams as eq. 4.2.6 prints it, for working out expected values apart from the engine. */
export function handFriction(c: number, diameter: number, flow: number, length: number, k = 10.67): number {
  return k * c ** -1.85 * diameter ** -4.87 * flow ** 1.85 * length;
}

/** The flow, in m³/s, that runs at this velocity in a pipe of this diameter. */
export function flowAt(velocity: number, diameter: number): number {
  return (velocity * Math.PI * diameter ** 2) / 4;
}

/** Tank T at 100 m, then nodes A, B and C, each 500 m of 300 mm pipe further on. C takes 0.07 m³/s. */
export function chain(
  pipes: Values<'pipes'>[] = [],
  nodes: Values<'nodes'>[] = [],
  conditions: Draft['conditions'] = {},
): Draft {
  const ids = ['T', 'A', 'B', 'C'];
  const [first] = line({ length: 500, innerDiameter: 300, c: 130 }).pipes!;
  return {
    conditions: { ...line().conditions, formula: '10.67', ...conditions },
    nodes: ids.map((id, i) => ({
      id,
      groundLevel: 52,
      centreLevel: 50,
      ...[{ fixedHead: 100 }, {}, {}, { demand: 0.07, requiredHead: 20 }][i],
      ...nodes[i],
    })),
    pipes: ids.slice(1).map((to, i) => ({ ...first, id: `P${i + 1}`, from: ids[i], to, ...pipes[i] })),
  };
}
