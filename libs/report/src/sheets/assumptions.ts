import { type Result } from '@pipeaudit/audit';
import { BASIS_LABELS, EXCLUSION_LABELS, HEADERS, listOf, PHRASES, TITLES } from '@pipeaudit/audit/labels';
import { type Excluded, type Ignored, text } from '@pipeaudit/design';
import { decimalsOf, numberCell } from '../cells';
import { ruleTitle } from '../names';
import { unitLabel } from '../words';
import { type Page } from '../xlsx/book';
import { type Cell } from '../xlsx/sheet';
import { tablePage } from '../xlsx/table';

type Row = Partial<Record<'kind' | 'statement' | 'value' | 'unit' | 'clause' | 'applies' | 'cells', Cell>>;

export function assumptionsPage(result: Result): Page {
  const { assumptions, unconfirmed, confirmed = [], trusted = [], rules, lang } = result;
  const assumed = assumptions.map(({ statement, subjects, cells }) => ({
    kind: text('仮定', 'Assumption')[lang],
    statement,
    applies: listOf(subjects, lang, 15),
    cells: listOf(cells, lang, 6),
  }));
  const values = [...unconfirmed, ...confirmed].map(
    ({ title, value, unit, clause, basis, rules: users }): Row => ({
      kind: { value: BASIS_LABELS[basis][lang], tone: BASIS_LABELS[basis].tone },
      statement: title,
      value:
        typeof value === 'number' ? numberCell(value, decimalsOf(value)) : (value ?? PHRASES.table[lang]),
      unit: unitLabel(unit),
      clause,
      applies: listOf(
        users.map((rule) => rules[rule] ?? ruleTitle(rule, lang)),
        lang,
        4,
      ),
    }),
  );
  const believed = trusted.map(({ sheet, column, evidence, cells, hasMoreCells }): Row => ({
    kind: text('記載どおり採用', 'Taken on trust')[lang],
    statement: text(
      `${sheet}「${column}」（確認資料：${evidence}）`,
      `${sheet}: ${column}. To check it: ${evidence.toLowerCase()}`,
    )[lang],
    cells: listOf(hasMoreCells ? [...cells, '…'] : cells, lang, 7),
  }));
  return tablePage<Row>(
    {
      name: TITLES.assumptions,
      about: text(
        '照査で置いた仮定、基準の原典で確認できていない値、記載どおり採用した入力',
        'What was assumed, the values not confirmed in the standard, and the inputs taken on trust',
      ),
      note: text(
        '「仮定」は設計書に記載がないため補った内容です。「二次資料による」「原典未確認」の値は、お手元の基準書で確認してください。「記載どおり採用」は、適合の判定に用いた入力のうち、設計書の中では正誤を確かめられないものです。',
        'An assumption fills in what the workbook does not state. Check secondary and unconfirmed values against your own copy of the standard. An input taken on trust is one that a pass depends on, and that nothing else in the workbook can contradict.',
      ),
      empty: text(
        '仮定および未確認の値はありません。',
        'Nothing was assumed, and no unconfirmed value was used.',
      ),
      items: [...assumed, ...values, ...believed],
      columns: [
        { header: text('区分', 'Kind'), width: 18, cell: (row) => row.kind },
        { header: HEADERS.statement, width: 62, cell: (row) => row.statement },
        { header: HEADERS.value, width: 14, cell: (row) => row.value },
        { header: HEADERS.unit, width: 9, cell: (row) => row.unit },
        { header: HEADERS.clause, width: 22, cell: (row) => row.clause },
        { header: HEADERS.appliesTo, width: 38, cell: (row) => row.applies },
        { header: HEADERS.cell, width: 26, cell: (row) => row.cells },
      ],
    },
    lang,
  );
}

export function ignoredPage({ ignored, lang }: Result): Page {
  return tablePage<Ignored>(
    {
      name: TITLES.ignored,
      about: text(
        '見出しを解釈できず、照査に用いなかった列やシート',
        'Columns and sheets that were not understood, and not used',
      ),
      note: text(
        '次の列やシートは見出しを解釈できなかったため、照査に用いていません。照査に必要な内容であれば、見出しを様式に合わせるか、画面の「読み取り」タブまたは対応表ファイルで指定してください。',
        "These columns and sheets were not understood, and took no part in the check. If one matters, give it the template's header or name it on the page's Reading tab or in a mapping file.",
      ),
      items: ignored,
      columns: [
        { header: HEADERS.cell, width: 40, cell: ({ cell }) => cell },
        { header: HEADERS.header, width: 100, cell: ({ header }) => header },
      ],
    },
    lang,
  );
}

export function excludedPage({ excluded = [], lang }: Result): Page {
  return tablePage<Excluded>(
    {
      name: TITLES.excluded,
      about: text(
        '取り消し線などのため、設計に含めなかった行や文字',
        'Rows and text that are struck out or hidden, and were not checked',
      ),
      note: text(
        '次の記載は設計に含まれないものとして扱い、照査していません。設計の一部であれば、取り消し線を消すか、行を表示して再提出してください。',
        'These were taken to be no part of the design, and were not checked. If one belongs to it, remove the line through it or show its row, and submit again.',
      ),
      items: excluded,
      columns: [
        { header: HEADERS.cell, width: 36, cell: ({ cell }) => cell },
        { header: HEADERS.reason, width: 34, cell: ({ why }) => EXCLUSION_LABELS[why][lang] },
        { header: HEADERS.text, width: 80, cell: (one) => one.text },
      ],
    },
    lang,
  );
}
