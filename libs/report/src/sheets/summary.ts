import { type Change, type Finding, questionsIn, type Result } from '@pipeaudit/audit';
import {
  CHANGE_LABELS,
  disciplineList,
  HEADERS,
  ITEM_LABELS,
  listOf,
  PHRASES,
  scopeLabel,
  STATUS_LABELS,
  taughtInBrief,
  TITLES,
} from '@pipeaudit/audit/labels';
import { type Lang, type Text, text } from '@pipeaudit/design';
import { countCell, verdictCell } from '../cells';
import { countOf, groupBy } from '../group';
import { ruleTitle } from '../names';
import { type Deficiency } from '../review';
import { subjectList } from '../words';
import { type Page } from '../xlsx/book';
import { type Sheet } from '../xlsx/sheet';
import { checksOf, tallyOf } from './checks';
import { writeDisciplines } from './disciplines';
import { type Fact, today, writeContents, writeFacts } from './front-page';

const WIDTHS = [38, 59, 16, 13, 13, 18];
const MOST_ON_ONE_PAGE = 8;

function withChange(findings: readonly Finding[], wanted: Change): number {
  return countOf(findings, ({ revision }) => revision?.change === wanted);
}

function conclusion({ verdict, findings }: Result): Text {
  const { fail, advisory, 'not-checked': unchecked, pass } = tallyOf(findings);
  const counts = text(
    `不適合 ${fail} 件、助言 ${advisory} 件、未照査 ${unchecked} 件、適合 ${pass} 件。`,
    `Failed: ${fail}. Advisory: ${advisory}. Not checked: ${unchecked}. Passed: ${pass}.`,
  );
  const { ja, en } = {
    compliant: PHRASES.allMet,
    deficient: text(
      '基準を満たさない項目があります。「指摘事項」を確認のうえ、修正または回答をお願いします。',
      'The design does not meet the standard. Please correct or answer each item on the Deficiencies sheet.',
    ),
    incomplete: text(
      '不適合は見つかりませんでしたが、照査できない項目があるため、適合とは判定できません。「未照査」を確認してください。',
      'Nothing failed, but some checks could not be made, so the design cannot be called compliant. See the Not checked sheet.',
    ),
    unreadable: text(
      'ファイルを設計書として読み取れなかったため、照査を行っていません。原因を解消して再提出してください。',
      'The file could not be read as a design, and nothing was checked. Please remove the cause and submit it again.',
    ),
  }[verdict];
  if (verdict === 'incomplete' && unchecked === 0) {
    return text(
      `基準に照らして照査できた範囲が足りないため、適合とは判定できません。「分野別の判定」を確認してください。\n${counts.ja}`,
      `Too little could be checked against the standard, so the design cannot be called compliant. See the verdict by discipline.\n${counts.en}`,
    );
  }
  return verdict === 'unreadable' ? text(ja, en) : text(`${ja}\n${counts.ja}`, `${en}\n${counts.en}`);
}

function scopeLine({ scope, verdict, lang }: Result): string | undefined {
  if (!scope || verdict === 'unreadable') return undefined;
  const names = disciplineList(scope, lang);
  return text(
    `照査範囲を「${names}」に限定した判定です。その他の分野は照査していません。`,
    `This review is limited to: ${names}. The verdict says nothing about the other disciplines.`,
  )[lang];
}

function questionsLine(result: Result): Text | undefined {
  const { length } = questionsIn(result);
  if (length === 0) return undefined;
  return text(`${length} 件（「未照査」シート）`, `${length}, on the Not checked sheet`);
}

function packLine({ packs }: Result, id: string | undefined): string | undefined {
  const pack = packs.find((candidate) => candidate.id === id);
  return pack ? `${pack.title} (${pack.fingerprint.slice(0, 12)})` : id;
}

function revisionLine({ baseline, verdict, findings }: Result): Text | undefined {
  if (baseline === undefined || verdict === 'unreadable') return undefined;
  const failing = withChange(findings, 'newly-failing');
  const passing = withChange(findings, 'newly-passing');
  const changed = withChange(findings, 'changed');
  if (failing + passing + changed === 0)
    return text('結果が変わる項目はありません。', 'It changes no finding.');
  return text(
    `◆ 改定により不適合 ${failing} 件、解消 ${passing} 件、その他の変化 ${changed} 件。`,
    `◆ Newly failing: ${failing}. Newly passing: ${passing}. Otherwise changed: ${changed}.`,
  );
}

function scope({ rules }: Result): Text | undefined {
  const { length } = Object.keys(rules);
  if (length === 0) return undefined;
  return text(
    `「照査項目一覧」の ${length} 項目。一覧にない事項は照査していません。`,
    `The checks on the Checks sheet (${length}). Anything else was not checked.`,
  );
}

function taughtLines({ taught, lang }: Result): string | undefined {
  return taught && taughtInBrief(taught, lang).join('\n');
}

function cautions({
  assumptions,
  unconfirmed,
  trusted = [],
  ignored,
  excluded = [],
}: Result): Text | undefined {
  if (assumptions.length + unconfirmed.length + trusted.length + ignored.length + excluded.length === 0)
    return undefined;
  const { ja, en } =
    excluded.length > 0
      ? text(`、設計から除いた記載 ${excluded.length} 件`, ` Left out of the design: ${excluded.length}.`)
      : text('', '');
  const believed =
    trusted.length > 0
      ? text(`記載どおり採用した入力 ${trusted.length} 件、`, `Inputs taken on trust: ${trusted.length}. `)
      : text('', '');
  return text(
    `仮定 ${assumptions.length} 件、原典で未確認の値 ${unconfirmed.length} 件、${believed.ja}読み取らなかった列 ${ignored.length} 件${ja}。`,
    `Assumptions: ${assumptions.length}. Values not confirmed in the standard: ${unconfirmed.length}. ${believed.en}Columns not read: ${ignored.length}.${en}`,
  );
}

/** The checks that have a deficiency, in the order of the Deficiencies sheet and with its numbers. */
function writeDeficiencies(
  sheet: Sheet,
  { rules, baseline, lang }: Result,
  deficiencies: readonly Deficiency[],
): void {
  if (deficiencies.length === 0) return;
  const numbers = new Map(deficiencies.map(({ finding, number }) => [finding, Number(number)]));
  const span = baseline === undefined ? 2 : 1;
  sheet.heading(text('指摘の概要', 'Deficiencies in brief')[lang]);
  sheet.header([
    HEADERS.check[lang],
    { value: HEADERS.subject[lang], span },
    'No.',
    STATUS_LABELS.fail[lang],
    STATUS_LABELS.advisory[lang],
    ...(baseline === undefined ? [] : [CHANGE_LABELS['newly-failing'][lang]]),
  ]);
  for (const check of checksOf([...numbers.keys()])) {
    sheet.row([
      check.rule ? (rules[check.rule] ?? ruleTitle(check.rule, lang)) : ITEM_LABELS.own[lang],
      { value: check.rule ? subjectList(check.findings, lang, 10) : '–', span },
      ranges(check.findings.map((finding) => numbers.get(finding)!).sort((a, b) => a - b)),
      countCell(check.fail, 'bad'),
      countCell(check.advisory, 'warning'),
      ...(baseline === undefined ? [] : [countCell(check.newlyFailing, 'revision')]),
    ]);
  }
}

/** Rising numbers, as "1–4, 7". */
function ranges(numbers: readonly number[]): string {
  let run = 0;
  const runs = groupBy(numbers, (number) => String(number - run++));
  return runs.map((one) => (one.length > 1 ? `${one[0]}–${one.at(-1)}` : one[0])).join(', ');
}

function facts(result: Result, lang: Lang): Fact[] {
  return [
    [HEADERS.cause, result.error],
    [HEADERS.project, result.project],
    [HEADERS.file, result.files ? listOf(result.files, lang, Infinity) : result.file],
    [HEADERS.standard, packLine(result, result.standard)],
    [HEADERS.baseline, packLine(result, result.baseline)],
    [HEADERS.revision, revisionLine(result)?.[lang]],
    [text('審査者の指定・入力', 'Told by a reviewer'), taughtLines(result)],
    [text('照査の前提', 'The result rests on'), cautions(result)?.[lang]],
    [HEADERS.scope, scope(result)?.[lang]],
    [text('設計者への確認事項', 'Questions for the consultant'), questionsLine(result)?.[lang]],
  ];
}

/** `others` are the sheets that follow; `reviewFacts` say where the review stands. */
export function summaryPage(
  result: Result,
  deficiencies: readonly Deficiency[],
  others: readonly Page[],
  reviewFacts: readonly Fact[],
): Page {
  const { lang } = result;
  return {
    name: TITLES.summary[lang],
    about: '',
    widths: WIDTHS,
    onePage: new Set(deficiencies.map(({ finding }) => finding.rule)).size <= MOST_ON_ONE_PAGE,
    write(sheet) {
      sheet.title(text('パイプライン設計 照査報告書', 'Pipeline design review report')[lang]);
      sheet.gap();
      const verdict = verdictCell(result.verdict, lang);
      sheet.row([
        { ...verdict, sizePt: 20, align: 'center' },
        { value: conclusion(result)[lang], span: WIDTHS.length - 1, tone: verdict.tone, sizePt: 11 },
      ]);
      const limit = scopeLine(result);
      if (limit) {
        const look = { tone: 'warning', bold: true, sizePt: 11 } as const;
        sheet.row([
          { ...look, value: scopeLabel(result.scope!, lang), align: 'center' },
          { ...look, value: limit, span: WIDTHS.length - 1 },
        ]);
      }
      writeFacts(sheet, [...facts(result, lang), ...reviewFacts, [HEADERS.written, today()]], lang);
      writeDisciplines(sheet, result);
      writeDeficiencies(sheet, result, deficiencies);
      writeContents(sheet, others, lang);
    },
  };
}
