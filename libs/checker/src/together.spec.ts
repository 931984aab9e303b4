import { LIMITS } from '@pipeaudit/workbook';
import { unzipSync } from 'fflate';
import { bareName, joinInputs, TOO_LARGE_TOGETHER } from './together';

const files = (...names: string[]) => names.map((name) => ({ name, bytes: Buffer.from(name) }));

describe('joinInputs', () => {
  it.each([
    [['a.xlsx', 'b.csv'], 'a.xlsx + b.csv', 'a+b', 'a.xlsx'],
    [['a.xls', 'b.xls', 'c.xls', 'd.xls', 'e.xls'], 'a.xls + b.xls + c.xls + 2', 'a+b+c+2', 'e.xls'],
    [['line.zip/docs/a.xlsx', 'line.zip/docs/old/b.xlsx'], 'line.zip', 'line', 'b.xlsx'],
    [['/tmp/north/a.xlsx', '/tmp/south/a.xlsx'], 'a.xlsx + a.xlsx', 'a+a', 'north/a.xlsx'],
  ])('names the submission of %j', async (names, name, bare, member) => {
    const joined = (await joinInputs(files(...names))) as { name: string; bytes: Uint8Array };
    expect([joined.name, bareName(joined.name)]).toEqual([name, bare]);
    expect(Object.keys(unzipSync(joined.bytes))).toContain(member);
  });

  it('leaves a single file as it is', async () => {
    expect(await joinInputs(files('a.xlsx'))).toEqual(files('a.xlsx')[0]);
    expect(await joinInputs([])).toBeUndefined();
  });

  it('holds the whole to the limits of one workbook', async () => {
    const bytes = Buffer.alloc(LIMITS.fileBytes / 2 + 1);
    const large = ['a.xlsx', 'b.xlsx'].map((name) => ({ name, bytes }));
    const many = files(...Array.from({ length: LIMITS.sheets + 1 }, (_, index) => `${index}.csv`));
    for (const inputs of [large, many])
      expect(await joinInputs(inputs)).toHaveProperty('error', TOO_LARGE_TOGETHER);
  });
});
