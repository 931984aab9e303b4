import { type Finding } from '../result';
import { QuestionList, questionsOf } from './questions';

it('asks what an unread column is, even in a discipline that is absent, and never calls it blank', () => {
  const unread = { cell: 'Pipes!F1', header: 'H1' };
  const questionList = new QuestionList('en');
  questionList.add({
    rule: 'cover.minimum',
    subject: 'P1',
    subjectType: 'pipe',
    discipline: 'ground',
    missing: [
      { sheet: 'Pipes', column: 'Cover (m)', unread },
      { sheet: 'Pipes', column: 'Trench depth (m)', unread },
    ],
  } as Finding);
  const question = { kind: 'unread', text: expect.stringContaining('"H1"'), cells: ['Pipes!F1'], count: 1 };
  expect(questionsOf(questionList.questions(), [], 'en')).toMatchObject([question]);
  expect(questionsOf(questionList.questions(), ['ground'], 'en')).toMatchObject([
    { kind: 'discipline', missing: [] },
    question,
  ]);
});
