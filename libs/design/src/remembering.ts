/** Keeps the answers for the short words that fill a column again and again. */
export function remembering<Answer>(work: (typed: string) => Answer): (typed: string) => Answer {
  const answers = new Map<string, Answer>();
  return (typed) => {
    if (answers.size > 1000) answers.clear();
    if (!answers.has(typed)) answers.set(typed, work(typed));
    return answers.get(typed)!;
  };
}
