import { CHANGES_BODY } from './changes-body';

it('names the parameter whose page is missing', () => {
  const corrections = [{ key: 'cover.least', version: '', page: '' }];
  let refused: unknown;
  try {
    CHANGES_BODY.transform({ corrections }, { type: 'body' });
  } catch (error) {
    refused = error;
  }
  expect(JSON.stringify(refused)).toContain('確認・訂正 > 最小土かぶり > ページ');
});
