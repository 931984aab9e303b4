// The yaml and zod libraries explain a mistake in English only. These add the Japanese.
import type { YAMLError } from 'yaml';
import type { z } from 'zod';
import { type Text, text } from './text';

const YAML_FAULTS: Partial<Record<YAMLError['code'], string>> = {
  BAD_ALIAS: '「*」または「&」で始まる語を読み取れません。引用符で囲んでください',
  BAD_INDENT: '字下げがそろっていないか、括弧が閉じていません',
  BLOCK_AS_IMPLICIT_KEY: '字下げ、または「:」の位置が正しくありません',
  DUPLICATE_KEY: '同じ項目名が 2 回書かれています',
  MISSING_CHAR: '引用符、括弧、「:」、空白のいずれかが足りません',
  MULTIPLE_DOCS: '1 つのファイルを「---」で区切ることはできません',
  TAB_AS_INDENT: '字下げにタブは使えません。半角の空白にしてください',
};

export function yamlErrorText({ code, message }: YAMLError): Text {
  return text(YAML_FAULTS[code] ?? '書式が正しくありません。字下げ、「:」、括弧を確認してください', message);
}

const TYPES: Partial<Record<string, string>> = {
  number: '数値を入力してください',
  int: '整数を入力してください',
  string: '文字列を入力してください',
  boolean: 'はい（true）か、いいえ（false）で指定してください',
  array: '一覧の形で指定してください',
  tuple: '一覧の形で指定してください',
};

/** The messages that our own schemas give, by their English. */
const japaneseOf = new Map<string, string>();

/** A message for a zod schema, which takes one string. `issueText` finds the Japanese again. */
export function schemaMessage(ja: string, en: string): string {
  japaneseOf.set(en, ja);
  return en;
}

function boundWords(origin: string, bound: number | bigint, inclusive: boolean, isLeast: boolean): string {
  const side = isLeast ? '以上' : '以下';
  if (origin === 'string')
    return isLeast && bound === 1 ? '入力してください' : `${bound} 文字${side}にしてください`;
  if (origin === 'array') return `${bound} 件${side}にしてください`;
  return `${bound} ${inclusive ? `${side}の` : isLeast ? 'より大きい' : 'より小さい'}値にしてください`;
}

function japaneseFor(issue: z.core.$ZodIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return TYPES[issue.expected] ?? '項目名と値の組で指定してください';
    case 'too_small':
      return boundWords(issue.origin, issue.minimum, issue.inclusive ?? true, true);
    case 'too_big':
      return boundWords(issue.origin, issue.maximum, issue.inclusive ?? true, false);
    case 'invalid_value':
      return `次のいずれかにしてください: ${issue.values.map(String).join('、')}`;
    case 'unrecognized_keys':
      return `この項目名は使えません: ${issue.keys.join('、')}`;
    case 'invalid_key':
      return 'この見出しは使えません';
    case 'invalid_format':
    case 'invalid_union':
      return '形式が正しくありません';
    default:
      return '値が条件を満たしていません。行の順序と空欄を確認してください';
  }
}

export function issueText(issue: z.core.$ZodIssue): Text {
  return text(japaneseOf.get(issue.message) ?? japaneseFor(issue), issue.message);
}
