import { type FormulaFault } from '@pipeaudit/design';
import { designOf } from '@pipeaudit/design';
import { audit, compareResults, PackLibrary } from '..';

function resultOf(faults: Partial<FormulaFault>[], more = {}, standard = 'irrigation-r3') {
  const whole = faults.map((fault) => ({
    ...{
      cells: ['S!D5'],
      value: 2,
      expected: { formula: 'B5*C5', value: 3 },
      inputs: [],
      evidence: ['S!D4'],
    },
    ...{ dependents: [], dependentCount: 0, audited: [], ...fault },
  }));
  const formulas = { formulas: 9, calculated: 8, supplied: 0, faults: whole, errorRoots: [], ...more };
  return audit(
    { ...designOf({}), formulas },
    { file: 'a.xlsx', lang: 'en', standard: PackLibrary.builtIn().get(standard) },
  );
}

const open = ({ findings }) =>
  findings
    .filter(({ rule, status }) => rule.startsWith('formula.') && status !== 'pass')
    .map(({ rule, status }) => [rule, status]);

it.each([
  ['overwritten', 'formula.overwritten', 'advisory'],
  ['pattern', 'formula.pattern', 'advisory'],
  ['omitted', 'formula.range', 'advisory'],
  ['unanchored', 'formula.pattern', 'advisory'],
  ['text', 'formula.range', 'advisory'],
  ['doubled', 'formula.range', 'advisory'],
  ['stale', 'formula.stale', 'fail'],
  ['link', 'formula.stale', 'fail'],
  ['error', 'formula.error', 'fail'],
])(
  'a fault of the kind %s is %s: %s where it reaches the design, and otherwise an advisory',
  (kind, rule, status) => {
    expect(open(resultOf([{ kind, audited: ['S!E5'] }]))).toEqual([[rule, status]]);
    expect(open(resultOf([{ kind }]))).toEqual([[rule, 'advisory']]);
  },
);

it('says nothing of a fault that lacks its proof, or that changes no value', () => {
  expect(
    open(
      resultOf([
        { kind: 'pattern', needsProof: true },
        { kind: 'omitted', isDormant: true },
      ]),
    ),
  ).toEqual([]);
});

it.each(PackLibrary.builtIn().list())('passes no rule of $id when the audit was cut short', ({ id }) => {
  expect(open(resultOf([], { isUnfinished: true }, id)).map(([, status]) => status)).toEqual(
    Array(5).fill('not-checked'),
  );
});

it('counts a corrected cell as fixed, unless the formulas were not all audited', () => {
  const before = resultOf([{ kind: 'overwritten' }]);
  expect(compareResults(before, resultOf([])).fixed).toMatchObject([{ subject: 'S!D5' }]);
  expect(compareResults(before, resultOf([], { isUnfinished: true })).unverified).toMatchObject([
    { subject: 'S!D5' },
  ]);
});
