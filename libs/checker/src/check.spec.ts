import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { designOf } from '@pipeaudit/design';
import { checkDesign, CHECKER_VERSION, type CheckOptions, checkWorkbook, PackError } from '.';

const check = (standard: string | undefined, options: Partial<CheckOptions> = {}) =>
  checkDesign(designOf({ conditions: { standard }, pipes: [{ id: 'P' }] }), { file: 'a.xlsx', ...options });

describe('choosing the standard', () => {
  it.each([
    [undefined, 'irrigation-r3', 'irrigation-h21'],
    ['farm-water', 'farm-water', undefined],
    ['ＩＲＲＩＧＡＴＩＯＮ-Ｈ２１', 'irrigation-h21', undefined],
    ['土地改良事業計画設計基準 設計「パイプライン」（平成21年3月）', 'irrigation-h21', undefined],
    ['令和3年', 'irrigation-r3', 'irrigation-h21'],
    ['営農飲雑用水施設', 'farm-water', undefined],
  ])('takes %s for %s', (named, standard, baseline) => {
    expect(check(named)).toMatchObject({ standard, baseline });
  });

  it('says so when it does not know the one named', () => {
    const { standard, findings } = check('道路橋示方書 令和3年');
    expect(standard).toBe('irrigation-r3');
    expect(findings[0]).toMatchObject({
      rule: 'input.cell',
      status: 'not-checked',
      cells: ['Conditions!B3'],
    });
  });

  it("lets the caller's choice win, and an adoption apply only to the workbook's", () => {
    const choose = () => ({ standard: 'farm-water', baseline: 'waterworks-1966' });
    expect(check('irrigation-r3', { choose })).toMatchObject(choose());
    expect(check('nonsense', { choose, standard: 'irrigation-h21' })).toMatchObject({
      standard: 'irrigation-h21',
      baseline: undefined,
    });
  });

  it('refuses an unknown id from the caller', () => {
    expect(() => check(undefined, { baseline: 'nope' })).toThrow(PackError);
  });
});

it('answers unreadable, with the cause, for what is no workbook', async () => {
  const { result, design } = await checkWorkbook(Buffer.from('hello'), { file: 'a.xlsx', lang: 'en' });
  expect(result).toMatchObject({
    verdict: 'unreadable',
    error: expect.stringMatching(/workbook/),
    findings: [],
  });
  expect(design).toBeUndefined();
});

it('bears the version of the release', () => {
  expect(CHECKER_VERSION).toBe(
    JSON.parse(readFileSync(join(__dirname, '../../../package.json'), 'utf8')).version,
  );
});
