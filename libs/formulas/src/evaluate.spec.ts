import fc from 'fast-check';
import { Calculation } from './calculation';
import { sheet } from './testing/sheets';

const INPUTS = {
  ...{ A1: 100, A2: 150, A3: 200, B1: 'VP', B2: 'VU', B3: 'vp', C1: 2, C2: 3, C3: 5 },
  ...{ D1: '12', D2: '1,000', D3: { error: '#N/A' }, E1: 3, E2: 1, E3: 2 },
};

function valueOf(formula, more = {}) {
  const other = sheet('管 路', { B2: 7 });
  const { book } = new Calculation([sheet('S', { ...INPUTS, Z99: `=${formula}` }, more), other]);
  return book.sheets[0].at(99, 26).value;
}

// Each expected value is worked by hand.
it.each([
  ['-C1^2', 4],
  ['2^3^2', 64],
  ['1-C1^2', -3],
  ['A1*5%', 5],
  ['D1+1', 13],
  ['F1+1', 1],
  ['F1', 0],
  ["'管 路'!B2*C1", 14],
  ['0.1+0.2=0.3', true],
  ['B1=B3', true],
  ['F1=""', true],
  ['B1>A3', true],
  ['"φ"&A1&F1', 'φ100'],
  ['ROUND(2.675,2)', 2.68],
  ['ROUND(-2.5,0)', -3],
  ['ROUND(1250,-2)', 1300],
  ['ROUNDUP(0.1+0.2,1)', 0.3],
  ['ROUNDDOWN(4.35*100,0)', 435],
  ['CEILING(0.41,0.05)', 0.45],
  ['INT(-1.5)', -2],
  ['MOD(-3,2)', 1],
  ['SUM(A:A,B1:B3,D1,1)', 451],
  ['AVERAGE(A1:B3)', 150],
  ['MAX(F1:F9)', 0],
  ['MEDIAN(A1:A3,C1)', 125],
  ['LARGE(A1:A3,1)', 200],
  ['COUNT(A1:D3)', 6],
  ['SUMPRODUCT(A1:A3,C1:C3)', 1650],
  ['SUMIF(B1:B3,"VP",A1:A3)', 300],
  ['SUMIFS(C1:C3,A1:A3,">=150",B1:B3,"VU")', 3],
  ['COUNTIF(A1:A3,"<200")', 2],
  ['IF(A1>0,1,1/0)', 1],
  ['IF(A1<0,1)', false],
  ['IFERROR(D3,9)', 9],
  ['AND(A1>0,OR(A2<0,TRUE))', true],
  ['VLOOKUP(175,A1:C3,3)', 3],
  ['VLOOKUP(200,A:C,2,FALSE)', 'vp'],
  ['HLOOKUP("VP",B1:C3,2,0)', 'VU'],
  ['INDEX(A1:C3,MATCH(2,E1:E3,0),3)', 5],
  ['_xlfn.XLOOKUP("VU",B1:B3,A1:A3)', 150],
  ['TEXT(1234.565,"#,##0.00")', '1,234.57'],
  ['MID("DN100",3,9)*2', 200],
  ['A1/F1', { error: '#DIV/0!' }],
  ['B1*2', { error: '#VALUE!' }],
  ['SQRT(-1)', { error: '#NUM!' }],
  ['SUM(D1:D3)', { error: '#N/A' }],
  ['VLOOKUP(99,A1:C3,3)', { error: '#N/A' }],
])('gives %s as %p', (formula, value) => {
  expect(valueOf(formula)).toEqual(value);
});

it.each([
  ['a function that it does not know', 'IRR(A1:A3)'],
  ['the clock', 'NOW()'],
  ['a computed address', 'INDIRECT("A1")'],
  ['the network', 'WEBSERVICE("x")'],
  ["a word of the program's own", 'constructor(1)'],
  ['a file outside the submission', '[other.xlsx]S!A1'],
  ['a sheet that is not there', 'T!A1'],
  ['a name that is not defined', 'rate*2'],
  ["text whose value depends on the computer's language", 'D2+1'],
  ['a range where one value is needed', 'A1:A3*2'],
  ['a search of a list that is out of order', 'MATCH(2,E1:E3)'],
  ['a wildcard', 'COUNTIF(B1:B3,"V*")'],
  ['an error handler around what it declines', 'IFERROR(IRR(A1:A3),0)'],
  ['itself', 'Z99+1'],
  ['broken syntax', 'SUM(A1'],
])('declines %s', (_, formula) => {
  expect(valueOf(formula)).toBeUndefined();
});

it('follows defined names, and gives up on one that stands for itself', () => {
  const names = new Map([
    ['口径', 'S!$A$2'],
    ['TWICE', '口径+口径'],
    ['LOOP', 'LOOP+1'],
  ]);
  expect([valueOf('twice*2', { names }), valueOf('loop', { names })]).toEqual([600, undefined]);
});

it('leaves hidden rows out of SUBTOTAL 109, and declines kind 9, which may or may not count them', () => {
  const more = { hiddenRows: new Set([2]) };
  expect([valueOf('SUBTOTAL(109,A1:A3)', more), valueOf('SUBTOTAL(9,A1:A3)', more)]).toEqual([
    300,
    undefined,
  ]);
});

it('gives any sum of products as integer arithmetic does', () => {
  const leaf = fc.constantFrom(['A1', 100n], ['$C$2', 3n], ['7', 7n], ['F1', 0n], ['SUM(C1:C3)', 10n]);
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 2 },
      leaf,
      fc
        .tuple(tie('tree'), tie('tree'), tie('tree'))
        .map(([a, b, c]) => [`(${a[0]}-${b[0]}*${c[0]})`, a[1] - b[1] * c[1]]),
    ),
  }));
  fc.assert(
    fc.property(tree, ([formula, value]) => expect(valueOf(formula) + 0).toBe(Number(value))),
    { seed: 14, numRuns: 200 },
  );
});

it('never throws, whatever the text of a formula', () => {
  const piece = fc.constantFrom(
    ...'A1|A:A|1:3|(|)|,|:|!|"|\'|-|^|%|{|}|;|[|]|#REF!|SUM(|IF(|INDEX(|VLOOKUP(|SUMIF(|LET(|S!| |0|1e999|@|#|&|='.split(
      '|',
    ),
  );
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 9 }), (pieces) => {
      const value = valueOf(pieces.join(''));
      expect(typeof value !== 'number' || Number.isFinite(value)).toBe(true);
    }),
    { seed: 14, numRuns: 3000 },
  );
});
