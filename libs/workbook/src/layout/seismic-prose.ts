// A seismic calculation that is not a table of results is not audited. But where it shows a breach of its own, the
// design must not pass.
import { text } from '@pipeaudit/design';
import { addressOf, type Cell, type Line, ownCells, type Sheet, shown, tabName } from '../bytes/grid';
import { type Notes } from '../notes';
import { excerpt, plain } from '../words/fold';
import { ALLOWANCE, type Aspect, aspectIn, JUDGEMENT, levelIn, SEISMIC } from '../words/seismic';
import { type Block } from './block';

const NG =
  /(?:^|[^A-Za-z/\s]|(?<!or|\/)\s)(?:N\.?G|OUT)[.!)\]】」。]*(?:です|である|となる)?。?$|^(?:不可|不適合?|不合格)$/;
const EXCEEDS =
  /許容.{0,20}を(?:超え|超過し|上回[っり])(?:てい|ま[すし]|た)(?!ない|ません)|許容.{0,20}を(?:超える|超過する|上回る)。?$|満足し(?:てい)?(?:ない|ません)。?$|(?<!not )exceeds the allow/i;
const UNITS: Readonly<Record<Aspect, RegExp>> = {
  stress: /^(?:k?N\/mm?2|[kM]Pa)$/,
  expansion: /^[cm]?m$/,
  jointAngle: /^(?:°|度|rad)$/,
  strain: /^%$/,
};
const NUMBER =
  /(?<![A-Za-zα-ω\d.,/^]|レベル ?|level )(\d[\d,]*(?:\.\d+)?(?:e-?\d+)?)(?: ?× ?10\^?(-\d+))?\s*\(?([A-Za-z]+(?:\/[a-z]+2)?|[%°度])?/g;

/** What one line gives as a result or as an allowance: a number, or one in each column. */
interface Said {
  aspect: Aspect;
  isLimit: boolean;
  level?: string;
  unit?: string;
  values: Map<number, number>;
  cell: Cell;
}

const wordsOf = (cells: readonly Cell[]): string =>
  plain(cells.map(({ value }) => shown(value).slice(0, 200)).join(' ')).slice(0, 400);

function saidIn(cells: Cell[], above: Aspect | undefined): Said[] {
  const words = wordsOf(cells);
  const aspect = aspectIn(words) ?? (/許容値|allowance/i.test(words) ? above : undefined);
  if (!aspect) return [];
  const numbers = cells.filter(({ value }) => typeof value === 'number');
  const parts = words.split(/[<>≦≧≤≥]|(?<=\d.*)(?=許容|allow)/i).flatMap((part) => {
    const [, digits, power = '0', unit] = [...part.matchAll(NUMBER)].at(-1) ?? [];
    const value = Number(digits?.replaceAll(',', '')) * 10 ** Number(power);
    return Number.isNaN(value) || (unit && !UNITS[aspect].test(unit)) ? [] : { part, value, unit };
  });
  const isAcross = parts.length === 1 && numbers.length > 1 && !/[=×]/.test(words);
  const startsWithLimit = ALLOWANCE.test(parts[0]?.part ?? '');
  return parts.slice(0, 2).map(({ value, unit }, at) => ({
    aspect,
    isLimit: startsWithLimit === (at === 0),
    level: levelIn(words),
    unit,
    values: new Map(isAcross ? numbers.map((one) => [one.col, Number(one.value)]) : [[0, value]]),
    cell: numbers.at(at - parts.length) ?? cells[0],
  }));
}

const agree = (a?: string, b?: string): boolean => (a ?? b) === (b ?? a);

/** Each result meets the next allowance, or the last one if the calculation gives its allowances first. */
function breachesIn(said: readonly Said[]): { cells: Cell[]; shown: string }[] {
  return (Object.keys(UNITS) as Aspect[]).flatMap((aspect) => {
    const own = said.filter((one) => one.aspect === aspect);
    const limits = new Map<string | undefined, Said>();
    return (own[0]?.isLimit ? own : own.toReversed()).flatMap((one) => {
      if (one.isLimit) limits.set(one.level, one).set(undefined, one);
      const limit = one.isLimit ? undefined : (limits.get(one.level) ?? limits.get(undefined));
      if (!limit || !agree(one.unit, limit.unit) || !agree(one.level, limit.level)) return [];
      const most = (col: number): number => limit.values.get(col) ?? limit.values.get(0) ?? Infinity;
      const over = [...one.values].find(([col, value]) => value > most(col));
      return over ? { cells: [one.cell, limit.cell], shown: `${over[1]} > ${most(over[0])}` } : [];
    });
  });
}

function titleOf({ cells }: Line): string {
  const [first] = cells.values();
  return typeof first?.value === 'string' && SEISMIC.test(first.value) && new Set(cells.values()).size <= 2
    ? first.value
    : '';
}

/** The cells of each line from the first seismic title on. They are copied before the tables take them. */
export function seismicLines(sheet: Sheet): Cell[][] {
  const first = SEISMIC.test(tabName(sheet)) ? 0 : sheet.lines.findIndex(titleOf);
  return first < 0
    ? []
    : sheet.lines.slice(first).map((line) => ownCells(line).filter(({ struck }) => !struck));
}

/** A seismic allowable stress is far above the everyday one, and must not be read as a condition of the pipes. */
export function dropSeismicAllowances(sheet: Sheet, notes: Notes): void {
  const title = [tabName(sheet), ...sheet.lines.slice(0, 2).map(titleOf)].join(' ');
  if (!SEISMIC.test(title) || /構造|強度|条件|struct|strength|condition/i.test(title)) return;
  for (const line of sheet.lines) {
    const label = ownCells(line).find(({ value }) =>
      /(?<!地震時)許容応力|(?<!seismic )allowable stress/i.test(shown(value)),
    );
    if (!label) continue;
    notes.ignore(addressOf(sheet.name, label), shown(label.value));
    line.cells.clear();
  }
}

/** `tabled` holds the rows that were read as records. The rules judge those of results and of boring logs. */
export function reportSeismicBreaches(
  lines: readonly Cell[][],
  tabled: readonly { row: number; block: Block }[],
  sheet: string,
  notes: Notes,
): void {
  if (lines.length === 0) return;
  const judged = new Set(
    tabled.flatMap(({ row, block }) =>
      block.kind === 'borings' || [...block.fields.values()].some(({ column }) => column.key === 'judgement')
        ? row
        : [],
    ),
  );
  const said: Said[] = [];
  const failed: Cell[] = [];
  for (const cells of lines) {
    if (cells.length === 0 || judged.has(cells[0].row)) continue;
    said.push(...saidIn(cells, said.at(-1)?.aspect));
    const isJudgement = JUDGEMENT.test(shown(cells[0].value));
    const isFailure = (words: string): boolean =>
      NG.test(words) || EXCEEDS.test(words) || (isJudgement && words === '×');
    failed.push(...cells.filter((cell) => isFailure(wordsOf([cell]))));
  }
  const breaches = breachesIn(said);
  const cells = [...breaches.flatMap((one) => one.cells), ...failed];
  if (cells.length === 0) return;
  const quoted = breaches.at(0)?.shown ?? excerpt(shown(failed[0].value));
  notes.problem({
    kind: 'unclear',
    cells: cells.map((cell) => addressOf(sheet, cell)),
    cause: text(
      `シート「${sheet}」の耐震計算に、許容値を満たさないと読める記載があります（${quoted}）。`,
      `The seismic calculation on the sheet "${sheet}" appears not to meet its own allowance (${quoted}).`,
    ),
    remedy: text(
      '許容値を満たすよう設計を見直してください。採用しない案の計算であれば、その旨をお知らせください。',
      'Revise the design so that it meets the allowance. If this is an option that was not chosen, tell us so.',
    ),
  });
}
