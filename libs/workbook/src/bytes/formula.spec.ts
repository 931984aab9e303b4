import fc from 'fast-check';
import { copiedFormula, FormulaBudget } from './formula';
import { formulaOfOds } from './ods-formula';

describe('a formula copied two rows down and one column right', () => {
  it.each([
    ['A1+$A1+A$1+$A$1', 'B3+$A3+B$1+$A$1'],
    ['SUM(Z9:AA10,A:B,2:$5)', 'SUM(AA11:AB12,B:C,4:$5)'],
    ['LOG10(A1)*1.5E3+1E+10', 'LOG10(B3)*1.5E3+1E+10'],
    ['IF(A1="DN100","a""B2",TRUE)', 'IF(B3="DN100","a""B2",TRUE)'],
    ["'P1 ''A1'!A1+管路A1!A1+[1]S1!A1", "'P1 ''A1'!B3+管路A1!B3+[1]S1!B3"],
    ['T1[[#This Row],[A1]]+流量Q1+Q1_max+ZZZ1+PI', 'T1[[#This Row],[A1]]+流量Q1+Q1_max+ZZZ1+PI'],
    ['SUM(A1:INDEX(B:B,3))', 'SUM(B3:INDEX(C:C,3))'],
    ['A1048576', ''],
  ])('%s reads %j', (formula, copy) => {
    expect(copiedFormula(formula, 2, 1)).toBe(copy);
  });
});

it('gives any formula back when it is copied there and back', () => {
  const token = fc.constantFrom(
    'A1',
    '$B$2',
    'Z$3',
    'A1:C4',
    'A:A',
    '"A1"',
    "'A1 b'!D4",
    'LOG10(2)',
    '1E5',
    '名A1',
  );
  fc.assert(
    fc.property(fc.array(token), fc.nat(1000), fc.nat(1000), (tokens, rows, cols) => {
      const formula = tokens.join('+');
      expect(copiedFormula(copiedFormula(formula, rows, cols), -rows, -cols)).toBe(formula);
    }),
    { seed: 5 },
  );
});

it.each([
  ['of:=SUM([.A1:.$B$3];[$幹線.K9])', 'SUM(A1:$B$3,幹線!K9)'],
  ["of:=[$'2.水理 ''a]'.A1:.B2]", "'2.水理 ''a]'!A1:B2"],
  ['of:=IF([.A1]="[.x];";COM.MICROSOFT.CONCAT([.A:.A]))', 'IF(A1="[.x];",CONCAT(A:A))'],
  ['msoxl:=SUM(A1,B1)', 'SUM(A1,B1)'],
  ["of:=['file:///c/a.ods'#$S.A1]+['../a%20b.ods'#$'T 1'.A1:.B2]", "[a.ods]S!A1+'[a b.ods]T 1'!A1:B2"],
  ['of:=SUM([$A.A1:$B.A1])', 'SUM(A:B!A1:A1)'],
  ['of:=SUM({1;2|3;"|"})', 'SUM({1,2;3,"|"})'],
  ['of:=[.#REF!]+[$#REF!.A1]+#REF!', '#REF!+#REF!+#REF!'],
  ['of:=LEGACY.NORMSDIST(CEILING(1;2))+COM.MICROSOFT.CEILING(1;2)', 'NORMSDIST(CEILING(1,2))+CEILING(1,2)'],
  ['of:=SUM([.A1]~[.B2])', ''],
  ['of:=MULTIPLE.OPERATIONS([.A1];[.B1];[.C1])', ''],
  ['of:=$S.Flow', ''],
  ['of:=CEILING(-2.5;-1)', ''],
])('the formula %s of an .ods file reads %j', (written, formula) => {
  expect(formulaOfOds(written)).toBe(formula);
});

it('keeps the texts and the sheet names of any .ods formula', () => {
  const words = fc.string({ unit: fc.constantFrom(...`a;|~!'"[].#$ `), minLength: 1 });
  fc.assert(
    fc.property(words, words, (text, name) => {
      const [literal, sheet] = [`"${text.replaceAll('"', '""')}"`, `'x ${name.replaceAll("'", "''")}'`];
      expect(formulaOfOds(`of:=IF(${literal};[$${sheet}.A1])`)).toBe(`IF(${literal},${sheet}!A1)`);
    }),
    { seed: 5 },
  );
});

it('stops keeping formulas once they take too much memory', () => {
  const budget = new FormulaBudget();
  const kept = Array.from({ length: 3000 }, () => budget.keep('1'.repeat(8000)));
  expect(kept.indexOf('')).toBe(2500);
});
