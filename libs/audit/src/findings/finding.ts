import { headerOf, inLang, type Lang, significant, type Text, text } from '@pipeaudit/design';
import { type Gap, NotChecked } from '../context/not-checked';
import { type Outcome } from '../context/outcome';
import { type Rule, type Subject } from '../context/rule';
import { type Run } from '../context/session';
import { withPages } from '../packs/pages';
import { type Finding, type MissingInput } from '../result';

const MOST_CELLS = 12;

export interface Wording {
  /** The result's language. */
  lang: Lang;
  /** The workbook's language. Columns are named in it, so that the reader can find them in the workbook. */
  workbookLang: Lang;
  onError(error: unknown, rule: string, subject: string): void;
}

type Body = Omit<Finding, 'rule' | 'subject' | 'subjectType' | 'case' | 'basis' | 'revision'>;

/** What identifies a finding across editions, languages and resubmissions. */
export function findingKey(finding: Pick<Finding, 'rule' | 'subjectType' | 'subject' | 'case'>): string {
  return JSON.stringify([finding.rule, finding.subjectType, finding.subject, finding.case ?? '']);
}

/** Drops the last bits of binary noise, which are of no use to a reader. */
export function reported(value: number | undefined): number | undefined {
  return value === undefined || Number.isInteger(value) ? value : significant(value, 12);
}

function cellsOf(cells: readonly (string | undefined)[]): string[] {
  return [...new Set(cells)].filter((cell): cell is string => Boolean(cell)).slice(0, MOST_CELLS);
}

function inputsOf(gaps: readonly Gap[], { lang, workbookLang }: Wording): MissingInput[] {
  const distinct = gaps.filter(
    (gap, index) =>
      gaps.findIndex(({ column, unread }) => column === gap.column && unread?.cell === gap.unread?.cell) ===
      index,
  );
  return distinct.map(({ table, column, unread }) => ({
    sheet: table.label[workbookLang],
    column: headerOf(column, workbookLang) + (lang === workbookLang ? '' : ` [${column.label[lang]}]`),
    ...(unread && { unread }),
  }));
}

/** What to say of a header that was not understood, and of the input that it could be. */
function unreadWords({ column, unread }: Gap, { workbookLang }: Wording): { message: Text; remedy: Text } {
  const { header, cell } = unread!;
  const name = headerOf(column, workbookLang);
  return {
    message: text(
      `見出し「${header}」（${cell}）を読み取れず、これが「${name}」である可能性があるため照査できません。`,
      `Not checked: the header "${header}" (${cell}) was not understood, and could be "${name}".`,
    ),
    remedy: text(
      `${cell} が「${name}」であれば、見出しをそのように改めてください。審査者は、画面の「読み取り」タブで列の内容を指定することもできます（対応表ファイルでは headers に「${header}: ${name}」または「${header}: ignore」）。`,
      `If ${cell} is "${name}", give it that header. A reviewer can also say what it is on the page's Reading tab. Or, under headers in a mapping file, write "${header}: ${name}" or "${header}: ignore".`,
    ),
  };
}

function notCheckedBody(why: NotChecked, clause: Text, wording: Wording): Body {
  const { lang } = wording;
  const ja = lang === 'ja';
  const messages = why.reason ? [why.reason[lang]] : [];
  const remedies = why.remedy ? [why.remedy[lang]] : [];
  const unread = why.gaps.filter((gap) => gap.unread);
  for (const { message, remedy } of unread.map((gap) => unreadWords(gap, wording))) {
    if (messages.includes(message[lang])) continue;
    messages.push(message[lang]);
    remedies.push(remedy[lang]);
  }
  for (const bad of [false, true]) {
    const gaps = why.gaps.filter((gap) => gap.bad === bad && !gap.unread);
    if (gaps.length === 0) continue;
    const names = inputsOf(gaps, wording)
      .map(({ sheet, column }) => (ja ? `${sheet}「${column}」` : `"${column}" on ${sheet}`))
      .join(ja ? '、' : ', ');
    if (bad) {
      messages.push(
        ja ? `${names}の値を使えないため照査できません。` : `Not checked: the value of ${names} is unusable.`,
      );
      remedies.push(ja ? `${names}を修正してください。` : `Correct ${names}.`);
    } else {
      if (!why.reason)
        messages.push(
          ja ? `${names}が未記入のため照査できません。` : `Not checked: no value is given for ${names}.`,
        );
      remedies.push(ja ? `${names}を記入してください。` : `Fill in ${names}.`);
    }
  }
  return {
    status: 'not-checked',
    cells: cellsOf([...why.cells, ...[...unread, ...why.gaps].map(({ cell }) => cell)]),
    clause: clause[lang],
    message: messages.join(ja ? '' : ' '),
    working: '',
    remedy: remedies.join(ja ? '' : ' '),
    missing: inputsOf(why.gaps, wording),
  };
}

function linesOf(steps: readonly (Text | string | undefined)[], lang: Lang): string {
  return steps
    .flatMap((step) => (step === undefined ? [] : inLang(step, lang)))
    .join('\n')
    .trimEnd();
}

function checkedBody(rule: Rule, outcome: Outcome, cells: readonly string[], clause: Text, lang: Lang): Body {
  const { status, value, limit, bound, inheritedFrom, partOf } = outcome;
  const { message, working = [], remedy } = outcome.explain();
  const breach = status === 'fail' || status === 'advisory';
  return {
    status,
    value: reported(value),
    limit: reported(limit),
    bound,
    unit: (outcome.unit ?? rule.unit) || undefined,
    cells: cellsOf(outcome.cells ? [...outcome.cells, ...cells] : cells),
    clause: (outcome.clause ?? clause)[lang],
    message: message[lang].trimEnd(),
    working: linesOf(working, lang),
    remedy: breach && remedy ? (typeof remedy === 'function' ? remedy() : remedy)[lang] : '',
    inheritedFrom,
    partOf,
  };
}

function faultOf(error: unknown): NotChecked {
  const cause = error instanceof Error ? error.message : String(error);
  return new NotChecked({
    reason: text(
      `照査プログラムの内部エラーのため照査できません（${cause}）。`,
      `Not checked: the rule broke down (${cause}).`,
    ),
    remedy: text(
      'この項目は手計算で確認し、運用担当者に連絡してください。',
      'Check this item by hand, and tell the operator.',
    ),
  });
}

/** Puts an evaluation into words. A rule that throws, even while explaining itself, is `not-checked`. */
export function findingOf(
  rule: Rule,
  subject: Subject<unknown>,
  run: Run<Outcome>,
  clause: Text,
  wording: Wording,
): Finding {
  let body: Body;
  try {
    if ('error' in run) throw run.error;
    body = checkedBody(rule, run.value, run.dependencies.cells, clause, wording.lang);
  } catch (error) {
    if (!(error instanceof NotChecked)) wording.onError(error, rule.id, subject.id);
    body = notCheckedBody(error instanceof NotChecked ? error : faultOf(error), clause, wording);
  }
  // This is the order of the fields in the result's JSON.
  return {
    rule: rule.id,
    subject: subject.id,
    subjectType: subject.type,
    case: subject.case,
    status: body.status,
    value: body.value,
    limit: body.limit,
    bound: body.bound,
    unit: body.unit,
    cells: body.cells,
    clause: withPages(body.clause, run.dependencies.pages, wording.lang),
    basis: run.dependencies.basis,
    message: body.message,
    working: body.working,
    remedy: body.remedy,
    missing: body.missing,
    inheritedFrom: body.inheritedFrom,
    partOf: body.partOf,
    revision: undefined,
  };
}
