import { type Finding, type Result } from '@pipeaudit/audit';

export function finding(overrides: Partial<Finding> = {}): Finding {
  return {
    rule: 'cover.minimum',
    subject: 'P1',
    subjectType: 'pipe',
    status: 'fail',
    value: 0.9,
    limit: 1.2,
    bound: 'min',
    unit: 'm',
    cells: ['Pipes!K2'],
    clause: '5.2',
    basis: 'printed',
    message: 'The cover is too shallow for a public road.',
    working: 'H = 0.9 m < 1.2 m',
    remedy: 'Lay the pipe deeper.',
    ...overrides,
  };
}

export function result(overrides: Partial<Result> = {}): Result {
  const unsolved = { nodes: [], pipes: [] };
  return {
    format: 1,
    file: 'line.xlsx',
    lang: 'en',
    standard: 'new',
    verdict: 'deficient',
    packs: [{ id: 'new', title: 'The new edition', fingerprint: '0123456789abcdef' }],
    hydraulics: { asSubmitted: unsolved, byStandard: unsolved },
    transients: [],
    findings: [finding()],
    rules: { 'cover.minimum': 'Least cover' },
    amendments: [],
    calculations: [],
    assumptions: [],
    unconfirmed: [],
    ignored: [],
    ...overrides,
  };
}
