import { systemLang } from './system-lang';

it.each([
  [{ LANG: 'ja_JP.UTF-8' }, 'en-US', 'ja'],
  [{ LANG: 'Japanese_Japan.932' }, 'en-US', 'ja'],
  [{ LANG: 'ja_JP.UTF-8', LC_MESSAGES: 'en_GB' }, 'ja-JP', 'en'],
  [{ LC_ALL: 'ja', LC_MESSAGES: 'en_GB' }, 'en-US', 'ja'],
  [{ LC_ALL: 'C', LANG: 'ja_JP.UTF-8' }, 'ja-JP', 'en'],
  [{ LC_ALL: '', LANG: 'ja_JP.UTF-8' }, 'en-US', 'ja'],
  [{ LANG: 'jam_JM' }, 'en-US', 'en'],
  [{}, 'ja-JP', 'ja'],
  [{}, 'fr-FR', 'en'],
])('%j, where Intl says %s, is %s', (env, locale, lang) => {
  expect(systemLang(env, () => locale)).toBe(lang);
});
