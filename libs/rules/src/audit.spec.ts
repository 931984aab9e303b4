import { atLeast, eachPipe, type Rule } from '@pipeaudit/audit/kit';
import { designOf, text } from '@pipeaudit/design';
import { audit } from './audit';
import { PackLibrary } from './pack-library';
import { chain, findingOf, line, resultOf } from './testing/check';

function office(amendments: Record<string, string>) {
  const list = Object.entries(amendments).map(
    ([id, set]) => `  - { id: ${id}, clause: '1', before: a, after: b, parameters: { ${set} } }`,
  );
  const yaml = `id: office\ntitle: Office\nextends: irrigation-r3\namendments:\n${list.join('\n')}`;
  return { standard: 'office', packs: PackLibrary.builtIn().with([{ name: 'office.yaml', text: yaml }]) };
}
const set = (key: string, value: string, unit = '') =>
  `${key}: { value: ${value}, unit: '${unit}', clause: '1', basis: printed }`;

describe('attribution', () => {
  const amended = office({
    iron: set('c-value.ductile-iron.mortar', '[{ c: 100 }]'),
    plastic: set('c-value.pvc', '[{ c: 100 }]'),
    unread: set('velocity.min', '0.4', 'm/s'),
  });

  it('names the amended C value upstream on a head shortfall, and not one that it only read', () => {
    const draft = chain([], [{}, {}, {}, { requiredHead: 41 }]);
    draft.nodes!.push({ id: 'D', groundLevel: 52, demand: 0.02 });
    draft.pipes!.push({
      id: 'Q',
      from: 'A',
      to: 'D',
      length: 100,
      material: 'pvc',
      pipeClass: 'VU',
      size: 200,
      c: 150,
    });
    expect(findingOf('hydraulics.required-head', 'C', draft, amended)).toMatchObject({
      status: 'fail',
      revision: { change: 'newly-failing', amendments: ['iron'] },
    });
  });

  it('names every amendment that moves the finding, the last revision’s too', () => {
    const draft = chain([{ material: 'pvc', pipeClass: 'VU' }]);
    expect(findingOf('hydraulics.required-head', 'C', draft, amended).revision).toMatchObject({
      change: 'changed',
      amendments: ['other-losses', 'iron', 'plastic'],
    });
  });

  it('names both when either alone would be enough', () => {
    const both = office({
      all: set('velocity.max', '0.5', 'm/s'),
      cement: set('velocity.max-on-cement', '0.5', 'm/s'),
    });
    expect(findingOf('hydraulics.velocity-max', 'P', line(), both).revision).toMatchObject({
      change: 'newly-failing',
      amendments: ['all', 'cement'],
    });
  });

  it('has no revision without a baseline', () => {
    expect(
      resultOf(line(), { standard: 'irrigation-h21' }).findings.filter(({ revision }) => revision),
    ).toEqual([]);
  });

  it('lists changes of wording, which move nothing', () => {
    expect(resultOf(line()).amendments.find(({ id }) => id === 'cited-editions')?.movesFindings).toBe(false);
  });
});

describe('basis', () => {
  it('is the weakest of what a finding read, through the network solution too', () => {
    const dimensions = { outerDiameter: 322.8, thickness: 6.5, liningThickness: 6 };
    expect(findingOf('hydraulics.required-head', 'N', line(dimensions)).basis).toBe('printed');
    expect(findingOf('hydraulics.required-head', 'N', line({ material: 'pvc', pipeClass: 'VU' })).basis).toBe(
      'secondary',
    );
    expect(resultOf(line()).unconfirmed).toContainEqual(
      expect.objectContaining({ key: 'velocity.min', value: 0.3, rules: ['hydraulics.velocity-min'] }),
    );
  });
});

describe('never green unless checked', () => {
  function under(...evaluations: Rule['evaluate'][]) {
    const errors: unknown[] = [];
    const words = text('規則', 'Rule');
    const rules = evaluations.map((evaluate): Rule => ({
      id: 'hydraulics.c-value',
      title: words,
      summary: words,
      subjects: eachPipe,
      evaluate,
    }));
    const standard = PackLibrary.builtIn().get('irrigation-h21');
    const result = audit(designOf(line()), {
      file: 'x',
      standard,
      lang: 'en',
      rules,
      onRuleError: (error) => errors.push(error),
    });
    return { ...result, errors };
  }
  const comparing = (value: number) => () => ({
    ...atLeast(value, 1),
    explain: () => ({ message: text('文', 'Words') }),
  });
  const broken = () => {
    throw new Error('boom');
  };

  it('makes a rule that throws not-checked, logs it, and runs the others', () => {
    const { findings, verdict, errors } = under(broken, comparing(2));
    expect(findings.map(({ status }) => status)).toEqual(['not-checked', 'pass']);
    expect(findings[0].message).toContain('boom');
    expect([verdict, errors.length]).toEqual(['incomplete', 1]);
  });

  it('does not let NaN pass', () => {
    expect(under(comparing(NaN)).findings[0].status).toBe('not-checked');
  });

  it('passes a value within one part in 10⁹ of its limit, and no further', () => {
    expect([1 - 5e-10, 1 - 5e-9].map((value) => under(comparing(value)).verdict)).toEqual([
      'compliant',
      'deficient',
    ]);
  });

  it('is incomplete when nothing was checked', () => {
    expect(under(() => undefined).verdict).toBe('incomplete');
  });
});
