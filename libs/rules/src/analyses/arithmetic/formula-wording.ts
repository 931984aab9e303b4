import { type Explanation } from '@pipeaudit/audit/kit';
import {
  type FaultKind,
  type FormulaFault,
  sheetOf,
  type ShownValue,
  significant,
  type Text,
  text,
  withoutSheet,
} from '@pipeaudit/design';

/** With as many digits as tell it from `other`. */
function shown(value: ShownValue, other?: ShownValue): string {
  if (typeof value === 'string') return value.startsWith('#') ? value : `"${value}"`;
  const digits = typeof other === 'number' && Math.abs(value - other) < 1e-4 * Math.abs(value) ? 12 : 6;
  return String(Number.isInteger(value) ? value : significant(value, digits));
}

/** A sheet is named only where it is not that of the cell before. */
function listed(cells: readonly string[], first: string, total = cells.length): Text {
  const names = cells.map((cell, at) =>
    sheetOf(cell) === sheetOf(at === 0 ? first : cells[at - 1]) ? withoutSheet(cell) : cell,
  );
  const more = total - cells.length;
  return text(
    names.join('、') + (more > 0 ? ` ほか ${more} セル` : ''),
    names.join(', ') + (more > 0 ? ` and ${more} more` : ''),
  );
}

interface Words {
  cell: string;
  formula: string;
  value: string;
  expected: string;
  right: string;
  evidence: Text;
}

const ERRORS: Record<string, Text> = {
  '#DIV/0!': text('0 または空欄で割っています。', 'It divides by 0 or by a blank.'),
  '#REF!': text(
    '参照先のセルが削除されたか、範囲の外にあります。',
    'A cell that it refers to is deleted or out of range.',
  ),
  '#VALUE!': text(
    '数値が必要なところに文字などがあります。',
    'It finds something else where it needs a number.',
  ),
  '#N/A': text('検索する値が表にありません。', 'The value that it looks up is not in the table.'),
  '#NAME?': text('関数名または名前が定義されていません。', 'A function or a name in it is not defined.'),
  '#NUM!': text('計算できない数値です。', 'Its numbers have no result.'),
};

const MESSAGES: Record<FaultKind, (words: Words) => Text> = {
  overwritten: ({ cell, value, expected, right, evidence }) =>
    text(
      `${cell} は数式ではなく、${value} が直接入力されています。${evidence.ja} と同じ形の数式 ${expected} なら ${right} です。`,
      `${cell} holds a typed ${value} in place of a formula. ${expected}, as in ${evidence.en}, gives ${right}.`,
    ),
  pattern: ({ cell, formula, value, expected, right, evidence }) =>
    text(
      `${cell} の数式 ${formula} は、${evidence.ja} の数式と形が違います。同じ形の ${expected} なら、${value} ではなく ${right} です。`,
      `The formula of ${cell}, ${formula}, is unlike those of ${evidence.en}. Their pattern is ${expected}, which gives ${right} and not ${value}.`,
    ),
  misdirected: ({ cell, formula, value, expected, right }) =>
    text(
      `${cell} の数式 ${formula} は参照先がずれています。${expected} なら、${value} ではなく ${right} です。`,
      `The formula of ${cell}, ${formula}, refers to the wrong cell. ${expected} gives ${right} and not ${value}.`,
    ),
  unanchored: ({ cell, formula, value, expected, right, evidence }) =>
    text(
      `${cell} の数式 ${formula} は、${evidence.ja} の数式を $ を付けずにコピーしたため、参照先がずれています。${expected} なら、${value} ではなく ${right} です。`,
      `The formula of ${cell}, ${formula}, was copied from ${evidence.en} without a $, so a reference has moved. ${expected} gives ${right} and not ${value}.`,
    ),
  misprint: ({ cell, formula, value, expected, right }) =>
    text(
      `${cell} の数式 ${formula} は定数を打ち間違えています。${expected} なら、${value} ではなく ${right} です。`,
      `The formula of ${cell}, ${formula}, has a mistyped constant. ${expected} gives ${right} and not ${value}.`,
    ),
  omitted: ({ cell, formula, value, right, evidence }) =>
    text(
      `${cell} の合計 ${formula} に ${evidence.ja} が含まれていません。含めると、${value} ではなく ${right} です。`,
      `The total at ${cell}, ${formula}, leaves out ${evidence.en}. The whole is ${right} and not ${value}.`,
    ),
  text: ({ cell, formula, value, right, evidence }) =>
    text(
      `${evidence.ja} の数値は文字列として入力されているため、${cell} の ${formula} に含まれていません。含めると、${value} ではなく ${right} です。`,
      `${evidence.en} holds a number as text, so ${formula} at ${cell} passes over it. With it, the result is ${right} and not ${value}.`,
    ),
  doubled: ({ cell, formula, value, right, evidence }) =>
    text(
      `${cell} の合計 ${formula} は、小計 ${evidence.ja} とその内訳を二重に数えています。小計を除くと、${value} ではなく ${right} です。`,
      `The total at ${cell}, ${formula}, counts both a subtotal (${evidence.en}) and its terms. Counted once, it is ${right} and not ${value}.`,
    ),
  stale: ({ cell, formula, value, right }) =>
    text(
      `${cell} には ${value} が保存されていますが、その数式 ${formula} を計算すると ${right} です。`,
      `${cell} was saved as ${value}, but its formula ${formula} gives ${right}.`,
    ),
  link: ({ cell, formula, value, right, evidence }) =>
    text(
      `${cell} には ${value} が保存されていますが、リンク先 ${evidence.ja} の現在の値で ${formula} を計算すると ${right} です。`,
      `${cell} was saved as ${value}, but its link to ${evidence.en} is out of date: ${formula} now gives ${right}.`,
    ),
  error: ({ cell, formula, value, expected, right, evidence }) => {
    if (!value.startsWith('#'))
      return text(
        `${cell} の数式 ${formula} は参照先が削除されています（#REF!）。エラーが隠され、${value} が表示されています。`,
        `The formula of ${cell}, ${formula}, refers to a deleted cell (#REF!). It hides the error and shows ${value}.`,
      );
    const { ja, en } = expected
      ? text(
          `隣のセルと同じ形の ${expected} なら ${right} です。`,
          `${expected}, as in the cells beside it, gives ${right}.`,
        )
      : (formula && ERRORS[value]) || text('', '');
    return text(
      `${cell} ${formula && `の数式 ${formula} `}がエラー値 ${value} です。${ja}${evidence.ja && `原因は ${evidence.ja} です。`}`,
      `${cell}${formula && `, ${formula},`} is the error ${value}. ${en}${evidence.en && ` The cause is ${evidence.en}.`}`.trim(),
    );
  },
};

function remedyOf(kind: FaultKind, { cell, expected, evidence }: Words, isProved: boolean): Text {
  if (kind === 'stale')
    return text(
      '計算方法を「自動」にしてブック全体を再計算し（Ctrl+Alt+F9）、結果を確認して保存し直してください。',
      'Set calculation to automatic, recalculate the whole workbook (Ctrl+Alt+F9), check the results and save it.',
    );
  if (kind === 'link')
    return text(
      'リンク先のファイルを開いてリンクを更新し、結果を確認して保存し直してください。',
      'Open the linked file, update the links, check the results and save the workbook.',
    );
  if (kind === 'text')
    return text(
      `${evidence.ja} を数値として入力し直してください。`,
      `Enter ${evidence.en} again, as a number.`,
    );
  if (kind === 'error' && !expected)
    return text(
      `${evidence.ja && `${evidence.ja} の値、または `}${cell} の内容を直してください。`,
      `Correct ${evidence.en && `the value of ${evidence.en}, or `}${cell}.`,
    );
  const fix = text(`${cell} を ${expected} に直してください。`, `Put ${expected} in ${cell}.`);
  return isProved || kind === 'error'
    ? fix
    : text(
        `${fix.ja}意図したものであれば、その理由を示してください。`,
        `${fix.en} If the difference is meant, give the reason.`,
      );
}

function reachOf({ cells, dependents, dependentCount }: FormulaFault): Text[] {
  const [first, ...others] = cells;
  const [same, users] = [
    listed(others.slice(0, 6), first, others.length),
    listed(dependents, first, dependentCount),
  ];
  return [
    ...(others.length > 0 ? [text(`${same.ja} も同じです。`, `The same holds for ${same.en}.`)] : []),
    ...(dependentCount > 0 ? [text(`影響するセル: ${users.ja}。`, `What depends on it: ${users.en}.`)] : []),
  ];
}

/** What is wrong, why, and what depends on it. */
export function explanationOf(
  fault: FormulaFault,
  isProved: boolean,
): Explanation & { working: string[]; remedy: Text } {
  const { kind, cells, formula, value, expected, inputs, evidence } = fault;
  const words: Words = {
    cell: cells[0],
    formula: formula ? `=${formula}` : '',
    value: shown(value, expected?.value),
    expected: expected ? `=${expected.formula}` : '',
    right: shown(expected?.value ?? '', value),
    evidence: listed(evidence, cells[0]),
  };
  const sentences = [MESSAGES[kind](words), ...reachOf(fault)];
  const given = inputs.map(([name, input]) => `${name} = ${shown(input)}`).join(', ');
  const sum = expected
    ? `${expected.formula} = ${words.right} ≠ ${words.value}`
    : `${formula ?? withoutSheet(cells[0])} = ${words.value}`;
  return {
    message: text(sentences.map(({ ja }) => ja).join(''), sentences.map(({ en }) => en).join(' ')),
    working: given ? [sum, `  ${given}`] : [sum],
    remedy: remedyOf(kind, words, isProved),
  };
}
