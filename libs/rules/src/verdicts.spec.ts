import { type AuditOptions, disciplineOfRule, type Result } from '@pipeaudit/audit';
import { NotChecked, type Rule } from '@pipeaudit/audit/kit';
import { type Design, designOf, type Discipline, type Draft, text } from '@pipeaudit/design';
import { audit, PackLibrary, RULES } from '.';
import { SECTIONS } from './calculations';
import { line } from './testing/check';

const packs = PackLibrary.builtIn();
const run = (input: Draft | Design, options: Partial<AuditOptions> = {}): Result =>
  audit('problems' in input ? input : designOf(input), {
    file: 'a.xlsx',
    lang: 'en',
    standard: packs.get('irrigation-r3'),
    ...options,
  });
const verdicts = ({ disciplines }: Result) =>
  Object.fromEntries(Object.entries(disciplines!).map(([name, { verdict }]) => [name, verdict]));
const real = (id: string): Rule => RULES.find((rule) => rule.id === id)!;

/** A hydraulic sheet alone, with nothing wrong in it. */
const sheet = (pipe: Parameters<typeof line>[0] = {}): Draft =>
  line({ innerDiameter: 300, c: 130, ...pipe }, { conditions: { lossFactor: 1.1, flowStudy: 'done' } });

/** Stands in for a rule of that id, and gives each discipline the status named. */
function answering(id: string, statuses: Partial<Record<Discipline, 'pass' | 'fail'>>): Rule {
  const rule: Rule<'pass' | 'fail'> = {
    ...real(id),
    subjects: () =>
      Object.entries(statuses).map(([name, item]) => ({
        type: 'cell',
        id: `[a.xlsx]${name}!A1`,
        discipline: name as Discipline,
        item,
      })),
    evaluate: (status) => ({ status, explain: () => ({ message: text('検算', 'Recalculated') }) }),
  };
  return rule;
}
const withRule = (rule: Rule): Rule[] => RULES.map((one) => (one.id === rule.id ? rule : one));

it('knows the discipline of every rule and every calculation sheet', () => {
  const ids = [...RULES.map(({ id }) => id), ...SECTIONS.map(({ rule }) => rule)];
  expect(ids.filter((id) => disciplineOfRule(id) === undefined)).toEqual([]);
  expect(disciplineOfRule('input.new')).toBeUndefined();
});

describe('a hydraulic sheet alone', () => {
  const result = run(sheet());

  it('is compliant in hydraulics, and incomplete as a whole', () => {
    expect(verdicts(result)).toMatchObject({
      hydraulics: 'compliant',
      hammer: 'not-submitted',
      strength: 'not-submitted',
      ground: 'not-submitted',
      thrust: 'not-submitted',
      sewers: 'no-rules',
    });
    expect(result.verdict).toBe('incomplete');
  });

  it('raises one question for each missing discipline, and keeps the findings', () => {
    const waiting = (name: string) =>
      result.findings.filter(({ discipline, status }) => discipline === name && status === 'not-checked');
    expect(result.questions).toMatchObject(
      ['hammer', 'strength', 'ground', 'thrust'].map((name) => ({
        kind: 'discipline',
        disciplines: [name],
        count: waiting(name).length,
      })),
    );
    expect(waiting('ground').length).toBeGreaterThan(5);
  });

  it('is deficient in a missing discipline that fails all the same, and still asks for it once', () => {
    const failed = run(sheet(), { rules: withRule(answering('pipe.catalogue', { strength: 'fail' })) });
    expect(verdicts(failed).strength).toBe('deficient');
    expect(failed.questions!.filter(({ disciplines }) => disciplines.includes('strength'))).toHaveLength(1);
  });
});

it('asks for no water hammer sheet where the structural calculation judges the design pressure', () => {
  expect(verdicts(run(sheet({ supportAngle: 90 }))).hammer).toBe('not-applicable');
});

describe('a scope', () => {
  it('leaves out the rules and sheets of other disciplines, and gives its own verdict', () => {
    const result = run(sheet({ cover: 0.1, location: 'public-road' }), { scope: ['hydraulics'] });
    expect(result).toMatchObject({ scope: ['hydraulics'], verdict: 'compliant', questions: [] });
    expect(verdicts(result).ground).toBe('out-of-scope');
    expect(new Set(result.findings.map(({ discipline }) => discipline))).toEqual(
      new Set([undefined, 'hydraulics']),
    );
    expect(result.calculations.map(({ id }) => id)).not.toContain('hammer-pipes');
  });

  it.each<[Discipline[]]>([[[]], [['sewers']], [['thrust']]])(
    '%j checks nothing, and is never compliant',
    (scope) => {
      const draft = line({}, { conditions: { hasFittings: 'no' } });
      expect(run(draft, { scope }).verdict).toBe('incomplete');
    },
  );

  it('does not wait for a network that its disciplines do not solve, and keeps the pipes to count', () => {
    const result = run(
      { conditions: { staticLevel: 100 }, pipes: [{ id: 'P', length: 10, supportAngle: 90 }] },
      { scope: ['strength'] },
    );
    expect(
      result.findings.filter(({ rule, status }) => /^input/.test(rule) && status === 'not-checked'),
    ).toEqual([]);
    expect(result.layout?.pipes).toMatchObject([{ id: 'P', length: 10 }]);
  });

  it('still fails a repeated id', () => {
    const result = run({ pipes: [{ id: 'P' }, { id: 'P' }] }, { scope: ['strength'] });
    expect(result.verdict).toBe('deficient');
  });

  it("counts a sewer's connections as the sewers'", () => {
    const { findings } = run(sheet(), { standard: packs.get('sewer-conventional'), scope: ['sewers'] });
    expect(findings.find(({ rule }) => rule === 'input.topology')?.discipline).toBe('sewers');
  });

  it('filters a rule of several disciplines by subject', () => {
    const rules = [answering('calc.head', { strength: 'fail', thrust: 'pass' })];
    expect(run(sheet(), { rules, scope: ['thrust'] }).findings).toMatchObject([{ discipline: 'thrust' }]);
    expect(run(sheet(), { rules, scope: ['strength'] }).verdict).toBe('deficient');
  });

  it('does not hide a rule that breaks down before it names its subjects', () => {
    const subjects = (): never => {
      throw new Error('broken');
    };
    const result = run(sheet(), { rules: withRule({ ...real('calc.head'), subjects }), scope: ['hammer'] });
    expect(result.findings.filter(({ rule }) => rule === 'calc.head')).toMatchObject([
      { status: 'not-checked' },
    ]);
  });
});

describe('a discipline is not compliant', () => {
  it('on sound arithmetic alone', () => {
    const rules = withRule(answering('calc.head', { strength: 'pass' }));
    const result = run({}, { rules, scope: ['strength'] });
    expect([result.verdict, verdicts(result).strength]).toEqual(['incomplete', 'incomplete']);
    expect(result.questions).toMatchObject([{ kind: 'reason', disciplines: ['strength'] }]);
  });

  it('on defaults alone', () => {
    const rules = [real('hydraulics.c-value')];
    const result = run({ pipes: line().pipes }, { rules });
    expect(result.findings).toMatchObject([{ status: 'pass' }]);
    expect([result.verdict, verdicts(result).hydraulics]).toEqual(['incomplete', 'not-submitted']);
  });

  it('on its vehicle load alone', () => {
    const draft = sheet({ location: 'public-road', vehicle: 'T-25' });
    const result = run(draft, { rules: RULES.filter(({ id }) => id === 'loads.vehicle') });
    expect(result.findings.find(({ rule }) => rule === 'loads.vehicle')?.status).toBe('pass');
    expect(verdicts(result).strength).toBe('no-rules');
  });

  it('while a cell is unclear that may be its own', () => {
    const design = designOf(sheet());
    const words = text('不明', 'Unclear');
    design.problems.push({ kind: 'unclear', cells: ['Pipes!Z9'], cause: words, remedy: words });
    expect(run(design).disciplines!.hydraulics).toMatchObject({
      verdict: 'incomplete',
      reason: expect.stringContaining('unclear input'),
    });
  });

  it("while its own value is bad, though another discipline's does not hold it back", () => {
    expect(verdicts(run(sheet({ frictionAngle: -5 })))).toMatchObject({
      hydraulics: 'compliant',
      ground: 'incomplete',
    });
    expect(verdicts(run(sheet({ distance: -5 }))).hydraulics).toBe('incomplete');
  });
});

describe('the questions', () => {
  const pipes = Array.from({ length: 100 }, (_, i) => ({ id: `P${i}`, location: 'public-road' as const }));
  const stopped = (why: (id: string) => NotChecked): Rule => {
    const rule: Rule<string> = {
      ...real('cover.minimum'),
      subjects: (design) => design.pipes.map(({ id }) => ({ type: 'pipe', id, item: id })),
      evaluate: (id) => {
        throw why(id);
      },
    };
    return rule;
  };

  it('ask once for an input, however many pipes and rules wait for it', () => {
    const design = designOf({ pipes }, 'ja');
    design.pipes.forEach(({ source }, i) => (source.cells.cover = `[a.xlsx]管路!D${i + 2}`));
    const asked = run(design, { lang: 'ja', scope: ['ground'] }).questions!.filter(({ topic }) =>
      topic.includes('土かぶり'),
    );
    expect(asked).toMatchObject([
      {
        kind: 'input',
        text: '管路の「土かぶり(m)」の記載が見当たりません。ご提示ください。',
        rules: expect.arrayContaining(['cover.minimum', 'cover.flotation']),
        hasMoreSubjects: true,
      },
    ]);
    expect([asked[0].subjects.length, asked[0].cells[0]]).toEqual([30, '[a.xlsx]管路!D2']);
  });

  it('do not call an unusable value missing', () => {
    const { questions } = run(sheet({ cover: -1 }), { scope: ['ground'] });
    expect(questions!.filter(({ topic }) => topic.includes('Cover'))).toMatchObject([
      { text: expect.stringContaining('cannot be used') },
    ]);
  });

  it('group other causes by reason, and stay few when each reason differs', () => {
    const because = (en: string) => new NotChecked({ reason: text('理由', en) });
    const countsOf = (rule: Rule) => run({ pipes }, { rules: [rule] }).questions!.map(({ count }) => count);
    expect(countsOf(stopped(() => because('Too deep.')))).toEqual([100]);
    expect(countsOf(stopped((id) => because(`${id} is too deep.`)))).toEqual([90, ...Array(10).fill(1)]);
  });
});
