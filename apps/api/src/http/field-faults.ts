import { type Text, text } from '@pipeaudit/design';
import { type ValidationError } from 'class-validator';

/** The fields that a person fills in on the page. The others keep their names, which only a program sends. */
const NAMES: Partial<Record<string, string>> = {
  addressee: '宛先',
  assignee: '担当者',
  baseline: '比較基準',
  by: '氏名',
  comment: 'コメント',
  date: '日付',
  lang: '言語',
  mapping: '対応表',
  name: '名称',
  page: 'ページ番号',
  pageSize: '表示件数',
  reason: '理由',
  replyBy: '回答期限',
  role: '権限',
  rule: '照査項目',
  scope: '照査の範囲',
  search: '検索語',
  sender: '発信者',
  sort: '並び順',
  standard: '適用基準',
  state: '状況',
  status: '判定',
  subject: '対象',
  text: '内容',
  verdict: '判定',
};

/** class-validator gives a limit, or the allowed values, only inside its English message. */
function demandOf(constraint: string, message: string, value: unknown): string {
  if (value === undefined) return 'を入力してください';
  const limit = /(-?[\d.]+)\D*$/.exec(message)?.[1];
  const demands: Partial<Record<string, string>> = {
    whitelistValidation: 'という項目は指定できません',
    isString: 'は文字列で指定してください',
    isNotEmpty: 'を入力してください',
    isBoolean: 'は true か false で指定してください',
    isInt: 'は整数で指定してください',
    isArray: 'は一覧の形で指定してください',
    isIn: `は次のいずれかにしてください: ${message.split(': ').at(-1)}`,
    min: `は ${limit} 以上にしてください`,
    max: `は ${limit} 以下にしてください`,
    maxLength: `は ${limit} 文字以下にしてください`,
    arrayMinSize: `は ${limit} 件以上にしてください`,
    arrayMaxSize: `は ${limit} 件以下にしてください`,
  };
  return demands[constraint] ?? 'の形式が正しくありません';
}

/** What is wrong with a request's fields, those inside a list or an object too. */
export function fieldFaults(errors: readonly ValidationError[]): Text[] {
  return errors.flatMap(({ property, value, constraints = {}, children = [] }) => [
    ...Object.entries(constraints).map(([constraint, message]) => {
      const name = Object.hasOwn(NAMES, property) ? NAMES[property] : property;
      return text(`「${name}」${demandOf(constraint, message, value)}`, message);
    }),
    ...fieldFaults(children),
  ]);
}
