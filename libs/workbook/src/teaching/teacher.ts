import { type Correction, grouped, type Spot, type SuppliedValue, type Teaching } from '@pipeaudit/design';
import { type Line, ownCells, type Sheet, shown } from '../bytes/grid';
import { type Block } from '../layout/block';
import { type Heading } from '../layout/headings';
import { type Statement } from '../layout/statements';
import { type Header } from '../words/header';
import { IGNORE, type Lexicon } from '../words/lexicon';
import { type Kind } from '../words/vocabulary';
import { headerFor, SHEET_KINDS } from './meanings';
import { isNear, isSameHeader, layoutOf, placeOf, spotOfSheet, squeezed, wordsOf } from './spots';

/** A sheet with more labels than this is a written report. Its later labels do not say whose it is. */
const MOST_LABELS = 400;

/** A label without its value. Where words follow words and the reader saw no value, the first are the label. */
function labelOf({ names, symbol, units, value }: Statement): string {
  return wordsOf(value ? [...names, ...(symbol ? [symbol] : []), ...units] : names.slice(0, 1));
}

/** The cell to the right of a label that has no value. It may hold words that only the label's meaning explains. */
function besideOf({ cell, value, listCol }: Statement, line: Line | undefined): Statement['value'] {
  if (value || listCol !== undefined || !line) return undefined;
  return ownCells(line).find(
    (next) => next.col > cell.col && !next.struck && !/^\s*[:：=＝]\s*$/.test(shown(next.value)),
  );
}

/** Applies reviewers' corrections while one workbook is read. */
export class Teacher {
  readonly supplied: readonly SuppliedValue[];
  private readonly own: (readonly [Correction, layout: string])[];
  private readonly kept: Map<string, Correction[]>;
  /** The cells of the headers of every corrected table. */
  private readonly cells = new Set<string>();
  private readonly sheets = new Map<string, { spot: Spot; correction?: Correction }>();

  constructor({ corrections, kept, supplied }: Teaching) {
    this.supplied = supplied;
    this.own = corrections.map((correction) => [correction, layoutOf(correction)] as const).toReversed();
    this.kept = grouped(kept, layoutOf);
    for (const { of, headers } of [...corrections, ...[...this.kept.values()].map(([first]) => first)])
      for (const header of of === 'column' ? headers : [])
        for (const cell of squeezed(header).split('\n')) this.cells.add(cell);
  }

  /** The design's own correction comes first, then a mapping file that was sent with it, then a firm's mapping. */
  private find(spot: Spot, layout: string, isMapped: boolean): Correction | undefined {
    // Two files of one submission may each have a Sheet1 with the same headers, of which only one is to be left out.
    const isElsewhere = ({ of, meaning, file }: Correction): boolean =>
      of === 'sheet' && meaning === IGNORE && file !== spot.file;
    const own = this.own.find(
      ([one, its]) => isSameHeader(one, spot) && !isElsewhere(one) && (its === layout || isNear(one, spot)),
    );
    return own?.[0] ?? (isMapped ? undefined : this.kept.get(layout)?.find((one) => isSameHeader(one, spot)));
  }

  private headerAt(spot: Spot, layout: string, read: Header | undefined): Header | undefined {
    const correction = this.find(spot, layout, read?.isTaught === true);
    const header = correction && headerFor(correction);
    return header && { ...header, correction };
  }

  /** Ask before the sheet is read, since reading uses up its cells. */
  sheet(sheet: Sheet, lexicon: Lexicon): { spot: Spot; correction?: Correction } {
    let known = this.sheets.get(sheet.name);
    if (!known) {
      const spot = spotOfSheet(sheet);
      const found = this.find(spot, layoutOf(spot), lexicon.mapsSheet(spot.sheet));
      const isKnown = found && (found.meaning === IGNORE || SHEET_KINDS.includes(found.meaning as Kind));
      this.sheets.set(sheet.name, (known = { spot, correction: isKnown ? found : undefined }));
    }
    return known;
  }

  /** Whether the header of a corrected table may be on this line, though the reader knows none of its words. */
  mayBegin({ cells }: Line): boolean {
    if (this.cells.size === 0) return false;
    return [...cells.values()].some(
      ({ value }) => typeof value === 'string' && this.cells.has(squeezed(wordsOf([value]))),
    );
  }

  /** The headings of one table, each with its spot, and with the meaning that a reviewer gave it. */
  columns(headings: readonly Heading[], sheet: Sheet): Heading[] {
    const headers = headings.map(({ cells, typed }) => wordsOf(cells ?? [typed]));
    const table = { of: 'column' as const, ...placeOf(sheet), headers };
    const layout = layoutOf(table);
    const seen = new Map<string, number>();
    return headings.map((heading, at) => {
      const repeat = seen.get(squeezed(headers[at])) ?? 0;
      seen.set(squeezed(headers[at]), repeat + 1);
      const spot = { ...table, header: headers[at], repeat };
      const header = this.headerAt(spot, layout, heading.header);
      return header ? { ...heading, spot, header, group: undefined } : { ...heading, spot };
    });
  }

  /** Gives each statement of a sheet its spot, and the meaning that a reviewer gave it. */
  labels(statements: readonly Statement[], blocks: readonly Block[], sheet: Sheet, lexicon: Lexicon): void {
    const named = statements.filter(({ value, isQuoted }) => value && !isQuoted).map(labelOf);
    const columns = blocks.flatMap(({ headings }) => headings.flatMap(({ spot }) => spot?.header ?? []));
    const headers = [...new Set([...columns, ...named])].slice(0, MOST_LABELS);
    const list = { of: 'label' as const, ...placeOf(sheet), headers, repeat: 0 };
    const layout = layoutOf(list);
    const lines = new Map(sheet.lines.map((line) => [line.row, line]));
    for (const statement of statements) {
      const header = labelOf(statement);
      statement.beside = besideOf(statement, lines.get(statement.cell.row));
      if (!header || !(statement.value ?? statement.beside)) continue;
      statement.spot = { ...list, header };
      statement.taught = this.headerAt(statement.spot, layout, lexicon.header(statement.names[0] ?? ''));
      if (statement.taught) statement.value ??= statement.beside;
    }
  }
}
