import { type Lang } from '@pipeaudit/design';
import { REPORT_MARK } from './mark';
import { footerText, sheetName } from './safe-text';
import { Sheet } from './sheet';
import { Styles } from './style';
import { BookWriter, SheetWriter } from './writer';

/** One worksheet, described before it is written so that the summary can list it. */
export interface Page {
  name: string;
  /** Its line in the table of contents. */
  about: string;
  /** A column of width 0 is hidden. */
  widths: readonly number[];
  frozenRows?: number;
  /** Shrinks to print on one page. */
  onePage?: boolean;
  write(sheet: Sheet): void;
}

const A4 = 9;
const HIDDEN_COLUMN = { width: 24, hidden: true };
/** exceljs leaves out a column of this width, taking it for the default. */
const DEFAULT_WIDTH = 9;
const MARGINS_INCH = { left: 0.3, right: 0.3, top: 0.55, bottom: 0.6, header: 0.3, footer: 0.3 };

/** Streams the pages into a workbook that prints on A4 landscape, with `footer` at the foot of each page. */
export async function writeBook(pages: readonly Page[], lang: Lang, footer: string): Promise<Buffer> {
  const workbook = new BookWriter();
  workbook.creator = workbook.lastModifiedBy = 'pipeaudit';
  workbook.subject = REPORT_MARK;
  const styles = new Styles(lang, (style) => workbook.styleId(style));
  const taken = new Set<string>();
  for (const page of pages) {
    const name = sheetName(page.name, taken);
    taken.add(name.toLowerCase());
    const worksheet = workbook.addWorksheet(name, {
      properties: { defaultColWidth: DEFAULT_WIDTH },
      views: [{ showGridLines: false, ...(page.frozenRows && { state: 'frozen', ySplit: page.frozenRows }) }],
      pageSetup: {
        paperSize: A4,
        orientation: 'landscape',
        fitToPage: true,
        fitToWidth: 1,
        fitToHeight: page.onePage ? 1 : 0,
        margins: MARGINS_INCH,
      },
      headerFooter: { oddFooter: `&L${footerText(footer)}&C&A&R&P / &N` },
    });
    worksheet.columns = page.widths.map((width) => (width > 0 ? { width } : HIDDEN_COLUMN));
    const writer = new SheetWriter(workbook, worksheet);
    page.write(new Sheet(writer, page.widths, styles, lang));
    writer.commit();
  }
  return workbook.finish();
}
