import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';

const ROOT = join(__dirname, '../..');
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .map((name) => `docs/${String(name).replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('.md')),
];

/** A page without its blocks of code, where # and [] mean something else. */
const proseOf = (path: string) => readFileSync(join(ROOT, path), 'utf8').replace(/^ *```[^]*?^ *```/gm, '');

const headingsOf = (path: string) => [...proseOf(path).matchAll(/^(#+) (.*)/gm)];

/** As GitHub makes them: in lower case, without punctuation, and with hyphens for spaces. */
const anchorsOf = (path: string) =>
  headingsOf(path).map(([, , title]) =>
    title
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

/** The links within the repository, each as a path from its top and an anchor. */
const linksOf = (path: string) =>
  [
    ...proseOf(path)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\((?![a-z]+:)([^)#\s]*)(?:#([^)\s]+))?\)/g),
  ].map(([, file, anchor]) => ({ target: file ? posix.join(dirname(path), file) : path, anchor }));

it('every link of the manual leads to a file, and to a heading if it names one', () => {
  const links = PAGES.flatMap((page) => linksOf(page).map((link) => ({ page, ...link })));
  const broken = links.filter(
    ({ target, anchor }) =>
      !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(broken).toEqual([]);
});

describe.each(PAGES.filter((page) => page.startsWith('docs/ja/')))('%s', (japanese) => {
  const isFrontPage = japanese === 'docs/ja/README.md';
  const english = isFrontPage ? 'README.md' : japanese.replace('/ja/', '/');

  it('and its English page link to each other', () => {
    expect(linksOf(japanese).map(({ target }) => target)).toContain(english);
    expect(linksOf(english).map(({ target }) => target)).toContain(japanese);
  });

  // The Japanese front page is a quick start of its own.
  if (!isFrontPage)
    it('has the outline of its English page', () => {
      const outlineOf = (path: string) => headingsOf(path).map(([, level]) => level);
      expect(outlineOf(japanese)).toEqual(outlineOf(english));
    });
});
