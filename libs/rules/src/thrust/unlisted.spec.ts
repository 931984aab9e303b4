import { designOf, type Draft } from '@pipeaudit/design';
import { chain, findingOf, findingsOf, line, resultOf } from '../testing/check';
import { BLOCK, type FittingValues } from '../testing/on-fitting';
import { type PipeValues } from '../testing/on-pipe';

const RULE = 'thrust.sliding';
const SOIL = { cover: 1.2, frictionAngle: 30, groundwaterDepth: 5 };

/** T, A, B and C in a row, with a cap on C unless the design states that it has no fittings. */
function row(pipes: PipeValues[], levels: number[], fittings?: FittingValues[]): Draft {
  const draft = chain(
    [0, 1, 2].map((i) => ({ ...SOIL, ...pipes[i] })),
    levels.map((centreLevel) => ({ centreLevel, groundLevel: centreLevel + 1.36 })),
    { lossFactor: 1.1, hasFittings: fittings ? 'yes' : 'no' },
  );
  const all = fittings && [...fittings, { kind: 'cap', pipe: 'P3', node: 'C' } as const];
  return { ...draft, fittings: all?.map((one, i) => ({ id: `F${i + 1}`, pipe: 'P1', ...BLOCK, ...one })) };
}

/** With a branch Q from A to the tank E. */
function branched({ nodes, pipes, ...rest }: Draft): Draft {
  return {
    ...rest,
    nodes: [...nodes!, { id: 'E', groundLevel: 52, centreLevel: 50, fixedHead: 99 }],
    pipes: [...pipes!, { ...pipes![0], id: 'Q', from: 'A', to: 'E' }],
  };
}

function open(draft: Draft): string[] {
  return findingsOf(RULE, draft)
    .filter(({ status }) => status === 'not-checked')
    .map(({ subject }) => subject);
}

// P2 falls 20 m in 40 m, which is 30°, between two level pipes.
const STEEP: [PipeValues[], number[]] = [
  [{}, { length: 40 }],
  [70, 70, 50, 50],
];
const crest = { kind: 'crest-bend', node: 'A', angle: 30, approachSlope: 0 } as const;
const sag = { kind: 'sag-bend', pipe: 'P2', node: 'B', angle: 30, approachSlope: -30 } as const;

describe('a design that lists no fittings', () => {
  it.each([RULE, 'thrust.uplift', 'thrust.settlement'])('must say so to %s', (rule) => {
    const stating = (hasFittings?: 'yes' | 'no') =>
      findingsOf(rule, line(SOIL, { conditions: { hasFittings } }));
    expect(stating('no')[0]).toMatchObject({ status: 'not-applicable', subjectType: 'design' });
    expect(stating('yes')).toMatchObject([{ status: 'not-checked' }]);
    expect(stating()).toMatchObject([{ missing: [{ column: 'Has fittings' }] }]);
  });

  it('is asked once for them, however many nodes take thrust', () => {
    const draft = branched(row(...STEEP));
    const { questions } = resultOf({ ...draft, conditions: { ...draft.conditions, hasFittings: undefined } });
    expect(questions!.filter(({ disciplines }) => disciplines.includes('thrust'))).toHaveLength(1);
  });

  it.each([
    ['a branch', branched(row([], [])), ['A', 'C']],
    ['a change of size', row([{}, {}, { size: 250 }], []), ['B', 'C']],
    ['a crest and a sag', row(...STEEP), ['A', 'B', 'C']],
    ['a reversed pipe', row([{}, { length: 40, from: 'B', to: 'A' }], STEEP[1]), ['A', 'B', 'C']],
    // sin 11.25° × 40 m = 7.80 m.
    ['just over 11.25°', row(STEEP[0], [57.9, 57.9, 50, 50]), ['A', 'B', 'C']],
    ['just under 11.25°', row(STEEP[0], [57.7, 57.7, 50, 50]), []],
    [
      'a steep slope that does not change',
      row([{ length: 40 }, { length: 40 }, { length: 20 }], [100, 80, 60, 50]),
      [],
    ],
  ])('is not believed against %s', (_, draft, nodes) => {
    expect(open(draft)).toEqual(nodes);
  });

  it('needs none where every pipe is welded', () => {
    const welded = { joint: 'continuous' } as const;
    expect(open(row([welded, welded, { ...welded, size: 250 }], []))).toEqual([]);
    expect(open(row([welded, {}, { ...welded, size: 250 }], []))).toEqual(['B']);
  });
});

// By hand, the shut outlet takes 68.744 kN, and friction is 12.4254 kN/m: 1.08 times as much on 6 m.
describe('the end of a line', () => {
  const at = (pipe: PipeValues, rest: Parameters<typeof line>[1]) =>
    findingsOf(RULE, line({ ...SOIL, ...pipe }, rest)).find(({ subject }) => subject === 'N');
  const conditions = { hasFittings: 'no' } as const;

  it('may be stated to have no fitting, unless its thrust would move the last pipe', () => {
    expect(at({}, { conditions })).toMatchObject({
      status: 'not-applicable',
      message: expect.stringMatching(/68\.7 kN .* 74\.6 kN/),
    });
    expect(at({ unitLength: 5.5 }, { conditions })?.status).toBe('not-checked');
    expect(at({ cover: undefined }, { conditions })?.status).toBe('not-checked');
  });

  it('may be left off a list only if the last pipe holds it with the safety factor', () => {
    const fittings = [{ id: 'F', kind: 'horizontal-bend', pipe: 'P', angle: 45, ...BLOCK } as const];
    expect(at({ unitLength: 8.2 }, { fittings })?.status).toBe('not-checked');
    expect(at({ unitLength: 8.4 }, { fittings })?.status).toBe('not-applicable');
  });

  it('always needs a fitting if it draws nothing', () => {
    for (const demand of [0, undefined])
      expect(at({ unitLength: 50 }, { conditions, outlet: { demand } })?.status).toBe('not-checked');
  });

  it('takes no thrust at a tank, or at the outlet of an open pipeline', () => {
    expect(at({}, { conditions, outlet: { fixedHead: 60 } })).toBeUndefined();
    expect(at({}, { conditions: { ...conditions, pipelineType: 'open' } })).toBeUndefined();
  });
});

describe('listed fittings', () => {
  const tee = { kind: 'tee', node: 'A', branchPipe: 'Q' } as const;
  const bend = { kind: 'horizontal-bend', node: 'A', angle: 5.625 } as const;

  it.each<[string, FittingValues[], string[]]>([
    ['a tee', [tee], []],
    ['a tee that names its two pipes, but no node', [{ ...tee, node: undefined }], []],
    ['a tee and a bend', [tee, bend], []],
    ['nothing', [], ['A']],
    ['a valve', [{ kind: 'valve', node: 'A' }], ['A']],
    ['a bend', [bend], ['F1', 'A']],
    ['a tee with too small a branch', [{ kind: 'tee', node: 'A', branchDiameter: 118 }], ['F1', 'A']],
    ['a tee whose branch is elsewhere', [{ ...tee, branchPipe: 'P3' }], ['F1', 'A']],
  ])('at a branch: %s', (_, fittings, subjects) => {
    expect(open(branched(row([], [], fittings)))).toEqual(subjects);
  });

  it.each<[string, FittingValues[], string[]]>([
    ['the angle of the levels', [crest], []],
    ['3° less', [{ ...crest, angle: 27 }], []],
    [
      'two bends that add up',
      [
        { ...crest, angle: 22.5 },
        { ...crest, angle: 11.25 },
      ],
      [],
    ],
    ['a smaller angle', [{ ...crest, angle: 22.5 }], ['F1', 'A']],
    ['a sag', [{ ...crest, kind: 'sag-bend' }], ['F1', 'A']],
    ['a level bend', [{ ...bend, angle: 30 }], ['F1', 'A']],
  ])('at a crest: %s', (_, fittings, subjects) => {
    expect(open(row(...STEEP, [...fittings, sag]))).toEqual(subjects);
  });

  it('must reach the smaller pipe at a change of size', () => {
    const reducer = (branchDiameter: number) =>
      open(row([{}, {}, { size: 200 }], [], [{ kind: 'reducer', pipe: 'P2', node: 'B', branchDiameter }]));
    expect(reducer(220)).toEqual([]);
    expect(reducer(271.6)).toEqual(['F1', 'B']);
  });

  it('name their own cell and the cells that contradict it', () => {
    const design = designOf(branched(row([], [], [bend])), 'en');
    expect(findingOf(RULE, 'F1', design).cells).toEqual(
      expect.arrayContaining([design.fittings[0].source.cells.kind, design.pipes[3].source.cells.from]),
    );
  });
});

it('counts two tees that name one branch as one', () => {
  const crossed = (second: string): Draft => {
    const tees = ['Q', second].map((branchPipe) => ({ kind: 'tee', node: 'A', branchPipe }) as const);
    const { nodes, pipes, ...rest } = branched(row([], [50, 50, 50, 50], tees));
    return {
      ...rest,
      nodes: [...nodes!, { ...nodes!.at(-1)!, id: 'G' }],
      pipes: [...pipes!, { ...pipes!.at(-1)!, id: 'R', to: 'G' }],
    };
  };
  expect(open(crossed('R'))).not.toContain('A');
  expect(open(crossed('Q'))).toContain('A');
});
