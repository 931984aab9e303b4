import fc from 'fast-check';
import { reportPaths } from './zip';

it.each([
  [
    ['a/幹線.xlsx', 'a/支線.xls'],
    ['幹線.report.xlsx', '支線.report.xlsx'],
  ],
  [
    ['a/東/幹線.xlsx', 'a\\西\\幹線.xlsx'],
    ['東/幹線.report.xlsx', '西/幹線.report.xlsx'],
  ],
  [
    ['Line.xlsx', 'LINE.xls'],
    ['Line.report.xlsx', 'LINE.report-2.xlsx'],
  ],
  // A Mac writes ダ as タ and a separate mark.
  [
    ['ダム.xlsx', 'タ\u3099ム.xlsx'],
    ['ダム.report.xlsx', 'ダム.report-2.xlsx'],
  ],
  [
    ['../../CON.xlsx', 'a:b?.xlsx'],
    ['CON_.report.xlsx', 'a_b_.report.xlsx'],
  ],
])('names the reports of %j', (names, paths) => {
  expect(reportPaths(names)).toEqual(paths);
});

it('gives paths that are distinct and legal on Windows, whatever the names', () => {
  const unit = fc.constantFrom(
    'a',
    'A',
    '/',
    '\\',
    '.',
    ' ',
    ':',
    'nul',
    '.xlsx',
    '.report',
    '-2',
    '線'.repeat(50),
  );
  const property = fc.property(fc.array(fc.string({ unit, maxLength: 7 }), { maxLength: 40 }), (names) => {
    const paths = reportPaths(names);
    expect(new Set(paths.map((path) => path.toUpperCase())).size).toBe(names.length);
    expect(paths.filter(({ length }) => length > 160)).toEqual([]);
    const illegal = /^$|[\\:]|[. ]$|^nul(\.|$)/i;
    expect(paths.flatMap((path) => path.split('/')).filter((part) => illegal.test(part))).toEqual([]);
  });
  fc.assert(property, { seed: 18, numRuns: 300 });
});
