import { type PipeTransform } from '@nestjs/common';
import { issueText, joinTexts, type Text, text } from '@pipeaudit/design';
import { formOf } from '@pipeaudit/rules';
import { ChangesBody } from '@pipeaudit/service/answers';
import { refusal } from '../http/refusal';

const FIELDS: Partial<Record<PropertyKey, string>> = {
  after: '改定後の文',
  amendments: '改定項目',
  before: '改定前の文',
  clause: '条項',
  corrections: '確認・訂正',
  edition: '新しい版',
  from: '適用開始日',
  page: 'ページ',
  parameters: '数値',
  title: '名称',
};

function stepOf(step: PropertyKey): Text {
  return text(typeof step === 'number' ? `${step + 1} 番目` : (FIELDS[step] ?? String(step)), String(step));
}

/** The steps to a wrong field. A parameter goes by its title, and not by its place in the list. */
function stepsTo(path: readonly PropertyKey[], body: unknown): Text[] {
  let reached = body;
  return path.map((step) => {
    reached = (reached as Record<PropertyKey, unknown> | null | undefined)?.[step];
    const key = (reached as { key?: unknown } | null | undefined)?.key;
    return (typeof key === 'string' ? formOf(key)?.title : undefined) ?? stepOf(step);
  });
}

export const CHANGES_BODY: PipeTransform<unknown, ChangesBody> = {
  transform(body) {
    const { data, error } = ChangesBody.safeParse(body);
    if (error) {
      const problems = error.issues.map((issue) =>
        joinTexts(
          [joinTexts(stepsTo(issue.path, body), ' > '), issueText(issue)],
          issue.path.length > 0 ? ': ' : '',
        ),
      );
      throw refusal('invalid', '入力内容に誤りがあります。', 'The changes are wrong.', problems);
    }
    if ((data.corrections === undefined) !== (data.edition === undefined)) return data;
    throw refusal(
      'invalid',
      '確認・訂正と新しい版は、どちらか一方を指定してください。',
      'Send either "corrections" or "edition".',
    );
  },
};
