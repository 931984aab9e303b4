import { formOf, RULES, settableKeys } from '.';

it('shows no id or English word in a Japanese title or summary', () => {
  const phrases = [
    ...RULES.flatMap(({ title, summary }) => [title.ja, summary.ja]),
    ...settableKeys().map((key) => formOf(key)!.title.ja),
  ];
  expect(phrases.filter((words) => /[a-z]{5}/.test(words))).toEqual([]);
});
