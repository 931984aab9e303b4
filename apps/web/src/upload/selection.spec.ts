import { isInputName as serviceTakes } from '../../../../libs/workbook/src/expand-input';
import { isInputName, NOTHING, partsOf, withFiles } from './selection';

const MB = 2 ** 20;
const limits = { files: 3, fileBytes: 8 * MB, requestBytes: 10 * MB };
const file = (name: string, megabytes = 1, lastModified = 0) => ({
  name,
  file: { size: megabytes * MB, lastModified } as File,
});
const add = (...chosen: ReturnType<typeof file>[]) => withFiles(NOTHING, { chosen, leftOut: [] }, limits);

describe('choosing files', () => {
  it('takes the same names as the service', () => {
    const names = [
      '設計.xlsx',
      'A.XLS',
      'a.xlsm',
      'a.xlsb',
      'a.ods',
      'a.inp',
      'b/a.zip',
      'a.pdf',
      'xlsx',
      'a.csv',
      'a.TSV',
    ];
    names.push('b/~$a.xlsx', '._a.xlsx', '.~lock.a.xlsx', '__MACOSX/b/a.xlsx', '~$b/a.xlsx');
    expect(names.filter(isInputName)).toEqual(names.filter(serviceTakes));
  });

  it('says which files it leaves out, and why', () => {
    expect(add(file('a.xlsx', 8), file('b.xlsx', 9), file('c.pdf'))).toEqual({
      chosen: [file('a.xlsx', 8)],
      leftOut: [
        { name: 'b.xlsx', cause: 'size' },
        { name: 'c.pdf', cause: 'type' },
      ],
    });
  });

  it('counts a file chosen twice once, and keeps another of the same name', () => {
    expect(add(file('a.xlsx'), file('a.xlsx'), file('a.xlsx', 1, 99)).chosen).toHaveLength(2);
  });

  it('splits a folder by the number of files and by their size', () => {
    const files = [0, 1, 1, 1, 8, 5, 5].map((size, index) => file(String(index), size));
    expect(partsOf(files, limits).map((part) => part.map(({ name }) => name).join(''))).toEqual([
      '012',
      '34',
      '5',
      '6',
    ]);
  });
});
