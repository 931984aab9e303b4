import { type Text, text } from '@pipeaudit/design';
import { LIMITS, megabytes } from './limits';

/** The file is no workbook, or no design. Trying again cannot help. */
export class UnreadableError extends Error {
  override readonly name = 'UnreadableError';

  constructor(
    readonly reason: Text,
    options?: ErrorOptions,
  ) {
    super(reason.en, options);
  }
}

export function refusal(ja: string, en: string): UnreadableError {
  return new UnreadableError(text(ja, en));
}

/** Whatever a parser throws on a file, it is the file that is at fault. */
export function damaged(cause: unknown): UnreadableError {
  if (cause instanceof UnreadableError) return cause;
  const detail = String((cause as Partial<Error> | undefined)?.message ?? cause).slice(0, 120);
  const reason = text(
    `ファイルが破損しています（${detail}）。保存し直したものを提出してください。`,
    `The file is damaged (${detail}). Save it again and resubmit it.`,
  );
  return new UnreadableError(reason, { cause });
}

/** The refusal of one file, as that of the submission which holds it. */
export function inFile(file: string, cause: unknown): UnreadableError {
  const { ja, en } = damaged(cause).reason;
  return new UnreadableError(text(`${file}: ${ja}`, `${file}: ${en}`), { cause });
}

export function notWorkbook(): UnreadableError {
  return refusal(
    'Excel ブック（.xlsx、.xlsm、.xls）、.ods、CSV・TSV の表、EPANET の入力ファイル（.inp）のいずれでもありません。.xlsx 形式で保存し直してください。',
    'The file is not an Excel workbook (.xlsx, .xlsm or .xls), an .ods file, a CSV or TSV table, or an EPANET input file (.inp). Save it as .xlsx.',
  );
}

export function ownReport(): UnreadableError {
  return refusal(
    'pipeaudit が作成した指摘事項一覧または照査報告書であり、設計ではありません。回答は、設計の画面の「回答を取り込む」から取り込めます。設計は、これらのシートを含まないファイルで提出してください。',
    `The file is a report that pipeaudit wrote, or its letter to the consultant, not a design. To attach its replies, use "Take in replies" on the design's page. Submit the design's own file without these sheets.`,
  );
}

export function passwordProtected(): UnreadableError {
  return refusal(
    'パスワードで保護されています。パスワードを解除して保存し直してください。',
    'The file is password-protected. Save a copy without the password.',
  );
}

const count = (limit: number): string => limit.toLocaleString('en-US');

const EXCESSES: Record<keyof typeof LIMITS, [ja: string, en: string, show: (limit: number) => string]> = {
  fileBytes: ['ファイルの大きさ', 'The size of the file', megabytes],
  unpackedBytes: ['展開後の大きさ', 'The unpacked size', megabytes],
  zipBytes: ['zip の展開後の大きさ', 'The unpacked size of the zip', megabytes],
  zipEntries: ['zip 内のファイル数', 'The number of zip entries', count],
  zipDepth: ['zip の入れ子の深さ', 'The nesting of zips', count],
  sheets: ['シート数', 'The number of sheets', count],
  cells: ['セル数', 'The number of cells', count],
  tableCells: ['表のセル数（空欄を含む）', 'The number of cells in tables, blank ones included,', count],
  tables: ['表と条件の数', 'The number of tables and labelled values', count],
};

export function overLimit(limit: keyof typeof LIMITS): UnreadableError {
  const [ja, en, show] = EXCESSES[limit];
  const shown = show(LIMITS[limit]);
  return refusal(
    `${ja}が上限（${shown}）を超えています。ファイルを分けるか、不要な内容を除いてください。`,
    `${en} is over the limit of ${shown}. Split the file, or remove what is not needed.`,
  );
}
