import { assemble, type Result } from '@pipeaudit/audit';
import { checkDesign, checkDesignInParts, checkWorkbook } from '@pipeaudit/checker';
import { type Design } from '@pipeaudit/design';
import { PackLibrary } from '@pipeaudit/rules';
import { amendment, caseFile, pack } from './service/support/designs';

const setting = (key: string, value: number, unit: string, more = '') =>
  `${key}: { value: ${value}, unit: ${unit}, clause: '9.9', basis: printed${more} }`;
const correction = (id: string, parameter: string) => `${amendment(id, parameter)}\n    correction: true`;
const KINDS = [
  ['written by hand as an amendment', amendment],
  ['marked as a correction', correction],
] as const;

let design: Design, before: Result;
beforeAll(async () => {
  const checked = await checkWorkbook(caseFile('revision.xlsx'), { file: 'a', lang: 'en' });
  [design, before] = [checked.design!, checked.result];
});

function optionsFor(...texts: string[]) {
  const packs = PackLibrary.builtIn().with(texts.map((text, at) => ({ name: `${at}.yaml`, text })));
  return { file: 'a', lang: 'en' as const, packs, standard: packs.list().at(-1)!.id };
}
const under = (...texts: string[]) => checkDesign(design, optionsFor(...texts));
const marksOf = ({ findings }: Result) =>
  findings
    .filter(({ revision }) => revision!.change.startsWith('newly'))
    .map(({ rule, subject, revision }) => [rule, subject, revision!.change, revision!.amendments]);
const findingOf = ({ findings }: Result, rule: string, subject?: string) =>
  findings.find((one) => one.rule === rule && (!subject || one.subject === subject))!;

describe.each(KINDS)("the revision's marks, under a number %s", (_, kind) => {
  const first = pack('first', [kind('faster', setting('velocity.max', 4.5, 'm/s'))]);

  it('stay, under one pack and under two', () => {
    expect(marksOf(before)).toContainEqual([
      'foundation.bed-thickness',
      'P1',
      'newly-failing',
      ['rock-bed-small-pipe'],
    ]);
    const second = pack('second', [kind('crowd', setting('loads.crowd', 3, 'kN/m2'))], 'first');
    expect(marksOf(under(first))).toEqual(marksOf(before));
    expect(marksOf(under(first, second))).toEqual(marksOf(before));
  });

  it.each([200, 250])('still name the amendment whose number is set again, to %d', (least) => {
    const again = pack(
      'second',
      [kind('again', setting('foundation.solidified.least', least, 'kN/m2'))],
      'first',
    );
    const { limit, revision } = findingOf(under(first, again), 'foundation.solidified-strength', 'P5');
    const alsoNamed = kind === amendment && least !== 200 ? ['again'] : [];
    expect({ limit, ...revision }).toMatchObject({
      limit: least,
      change: 'newly-failing',
      amendments: ['solidified-strength', ...alsoNamed],
    });
  });

  it('are kept by a re-check, which runs only the rule that reads the number', () => {
    const earlier = checkDesignInParts(design, { ...optionsFor(), standard: 'irrigation-r3' });
    const dossier = checkDesignInParts(design, optionsFor(first), earlier);
    expect(assemble(dossier)).toEqual(under(first));
    const bodies = new Set(earlier.parts.flatMap(({ reads, body }) => (reads ? [body] : [])));
    const reusable = new Set(earlier.parts.flatMap(({ reads, id }) => (reads ? [id] : [])));
    const remade = dossier.parts.filter(({ id, body }) => reusable.has(id) && !bodies.has(body));
    expect(remade.map(({ id }) => id)).toContain('hydraulics.velocity-max');
    expect(remade.length).toBeLessThan(4);
  });
});

describe('a correction of a number that both editions share', () => {
  const slow = pack('office', [correction('slow', setting('velocity.max', 0.01, 'm/s', ', page: 34'))]);

  it('is not put down to the revision', () => {
    const result = under(slow);
    expect(findingOf(result, 'hydraulics.velocity-max', 'P7')).toMatchObject({
      limit: 0.01,
      revision: { baselineStatus: 'fail', baselineLimit: 0.01 },
    });
    expect(result.amendments).toEqual(before.amendments);
  });

  it('shows as a change against the edition that it corrects', () => {
    const result = checkDesign(design, { ...optionsFor(slow), baseline: 'irrigation-r3' });
    expect(findingOf(result, 'hydraulics.velocity-max', 'P7').revision).toMatchObject({
      change: 'newly-failing',
      amendments: ['slow'],
    });
  });

  it('moves the number from the unconfirmed to the confirmed, with its page', () => {
    const result = under(slow);
    expect(before.unconfirmed.map(({ key }) => key)).toContain('velocity.max');
    expect(result.unconfirmed.map(({ key }) => key)).not.toContain('velocity.max');
    expect(result.confirmed).toMatchObject([{ key: 'velocity.max', value: 0.01, clause: '9.9 (p. 34)' }]);
    expect(findingOf(result, 'hydraulics.velocity-max', 'P7').clause).toMatch(/\(p\. 34\)$/);
  });

  it('gives a standard with no earlier edition nothing to be compared with', () => {
    expect(under(slow.replace('irrigation-r3', 'farm-water')).baseline).toBeUndefined();
  });
});
