import { addressOf, CellBudget } from '../bytes/grid';
import { asBuffer, decodeText } from '../bytes/text';
import { isCompoundFile } from '../bytes/xls';
import { isZip } from '../bytes/zip';
import { overLimit, refusal } from '../errors';
import { LIMITS } from '../limits';

/** One line of a section. Its fields are addressed as cells: PIPES!D12 is the fourth field of line 12. */
export class Statement {
  constructor(
    readonly section: string,
    readonly line: number,
    readonly fields: string[],
  ) {}

  cell(index: number): string {
    return addressOf(this.section, { row: this.line, col: index + 1 });
  }

  /** A keyword, or '' where the line has ended. */
  word(index: number): string {
    return (this.fields[index] ?? '').toUpperCase();
  }
}

export type InpFile = ReadonlyMap<string, Statement[]>;

/** The sections that only affect the drawing of the network. */
const MAP_SECTIONS = new Set(['COORDINATES', 'VERTICES', 'LABELS', 'BACKDROP', 'TAGS']);

const UNDECODED = '\ufffd';

export function isInpText(source: string): boolean {
  return /^[ \t]{0,80}\[(JUNCTIONS|RESERVOIRS|TANKS|PIPES|CONDUITS)\]/im.test(source);
}

/** The sections of an EPANET input file, or nothing if the bytes are not one. */
export function parseInp(bytes: Uint8Array): InpFile | undefined {
  if (bytes.length > LIMITS.fileBytes) throw overLimit('fileBytes');
  if (isZip(bytes) || isCompoundFile(bytes)) return undefined;
  const source = decodeText(bytes);
  if (!isInpText(source)) return undefined;
  const sections = sectionsOf(source);
  // Bytes that are neither UTF-8 nor Shift_JIS would all become one character, and merge different ids.
  const isGarbled =
    source.includes(UNDECODED) &&
    [...sections].some(
      ([name, statements]) =>
        name !== 'TITLE' &&
        statements.some(({ fields }) => fields.some((field) => field.includes(UNDECODED))),
    );
  const western = isGarbled ? asBuffer(bytes).toString('latin1') : '';
  return isInpText(western) ? sectionsOf(western) : sections;
}

function sectionsOf(source: string): InpFile {
  const sections = new Map<string, Statement[]>();
  const budget = new CellBudget();
  let [section, line] = ['', 0];
  for (const [whole] of source.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    line++;
    budget.spend(0.1);
    const content = whole.slice(0, 10_000).split(';')[0].trim();
    const name = /^\[(\w{1,30})\]/.exec(content)?.[1].toUpperCase();
    if (name === 'END') break;
    if (name) section = name;
    if (name || content === '' || section === '' || MAP_SECTIONS.has(section)) continue;
    // Only spaces and tabs separate fields. A full-width space is a part of an id.
    const fields = [...content.matchAll(/"([^"]*)"|[^ \t]+/g)].map(([field, quoted]) =>
      (quoted ?? field).slice(0, 200),
    );
    budget.spend(fields.length);
    if (!sections.has(section)) sections.set(section, []);
    sections.get(section)!.push(new Statement(section, line, fields));
  }
  if (sections.has('CONDUITS')) {
    throw refusal(
      'SWMM の入力ファイルです。.inp は EPANET のものだけ読めます。',
      'The file is SWMM input. Only the .inp files of EPANET are read.',
    );
  }
  if (!sections.has('PIPES')) {
    throw refusal(
      'EPANET の入力ファイルに管路（[PIPES]）がありません。',
      'The EPANET file has no pipes ([PIPES]).',
    );
  }
  return sections;
}
