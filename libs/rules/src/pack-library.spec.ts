import { PackError } from '@pipeaudit/audit';
import fc from 'fast-check';
import { PackLibrary } from './pack-library';

const pack = (body: string, id = 'office') => ({
  name: `${id}.yaml`,
  text: `id: ${id}\ntitle: Office\nextends: irrigation-r3\n${body}`,
});
const amending = (parameter: string, id?: string) =>
  pack(
    `amendments:\n  - id: ${id ?? 'office'}-1\n    clause: '1'\n    before: a\n    after: b\n    parameters:\n      ${parameter}\n`,
    id,
  );
const MIN = "velocity.min: { value: 0.6, unit: m/s, clause: '1', basis: printed }";

function problemsOf(...sources: { name: string; text: string }[]): string[] {
  try {
    PackLibrary.builtIn().with(sources);
  } catch (error) {
    if (!(error instanceof PackError)) throw error;
    // Each problem has Japanese too, with no English sentence left in it.
    for (const { ja } of error.reasons) expect(ja).toMatch(/^(?!.*([a-z]+ ){3}).*[ぁ-ん]/s);
    return error.problems;
  }
  return [];
}

describe('PackLibrary', () => {
  it("adds an office's pack, compared by default with the baseline of the one it extends", () => {
    const office = PackLibrary.builtIn()
      .with([amending(MIN)])
      .get('office');
    expect(office.baseline).toBe('irrigation-h21');
    expect(office.edition.get('velocity.min')).toMatchObject({ value: 0.6, basis: 'printed' });
    expect(PackLibrary.builtIn().has('office')).toBe(false);
  });

  it('loads packs in any order', () => {
    const later = { name: 'a.yaml', text: 'id: later\ntitle: Later\nextends: office' };
    expect(problemsOf(later, amending(MIN))).toEqual([]);
  });

  it('fingerprints content, not comments', () => {
    const print = (parameter: string) =>
      PackLibrary.builtIn()
        .with([amending(parameter)])
        .get('office').fingerprint;
    expect(print(`${MIN} # a comment`)).toBe(print(MIN));
    expect(print(MIN.replace('0.6', '0.7'))).not.toBe(print(MIN));
  });

  it.each([
    [MIN.replace('velocity', 'velocty'), /office.yaml:10: .*did you mean velocity.min/],
    [MIN.replace('m/s', 'cm/s'), /velocity.min > unit: the unit must be m\/s, not cm\/s/],
    [MIN.replace('0.6', 'fast'), /velocity.min > value: /],
    [MIN.replace('0.6', '-1'), /velocity.min > value: /],
    [MIN.replace('printed', 'sure'), /velocity.min > basis: /],
    [MIN.replace(" clause: '1',", ''), /velocity.min > clause: /],
    [
      "c-value.pvc: { value: [{ c: 150 }, { upTo: 150, c: 140 }], clause: '1', basis: printed }",
      /rows must rise/,
    ],
  ])('names what is wrong with %s', (parameter, problem) => {
    expect(problemsOf(amending(parameter))).toEqual([expect.stringMatching(problem)]);
  });

  it.each([
    [amending(MIN, 'farm-water'), /id farm-water is taken/],
    [pack(`parameters:\n  ${MIN}`), /makes its changes in named "amendments"/],
    [pack('include: [input]'), /for built-in packs/],
    [pack('amendments:\n  - { id: other-losses, clause: a, before: b, after: c }'), /already used/],
    [{ name: 'x.yaml', text: 'id: x\ntitle: X\nextends: x' }, /needs the pack x/],
    [{ name: 'x.yaml', text: 'id: x\ntitle: X' }, /has no rules/],
    [{ name: 'x.yaml', text: 'id: [' }, /^x.yaml:1: /],
  ])('refuses pack %#', (source, problem) => {
    expect(problemsOf(source)).toContainEqual(expect.stringMatching(problem));
  });

  it('accepts a mutated file or names its problems, and never crashes', () => {
    const { text } = amending(MIN);
    const edit = fc.tuple(
      fc.nat(text.length),
      fc.nat(12),
      fc.constantFrom('', ':', '\n', '[', '{', '*a', '&a', '- ', 'null', '__proto__', '1e999'),
    );
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const mutated = edits.reduce(
          (yaml, [at, cut, put]) => yaml.slice(0, at) + put + yaml.slice(at + cut),
          text,
        );
        for (const problem of problemsOf({ name: 'office.yaml', text: mutated }))
          expect(problem).toMatch(/^office\.yaml/);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
