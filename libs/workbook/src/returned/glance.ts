import * as iconv from 'iconv-lite';
import { REPORT_MARK } from '../bytes/own-report';
import { asBuffer } from '../bytes/text';
import { isZip, listZip, type ZipEntry } from '../bytes/zip';
import { TABLE_MARKS } from './reply-table';

/** `unedited`: a letter or a report that nobody has saved since we wrote it, so it has no replies. */
export type Glance = 'design' | 'unedited' | 'perhaps-returned';

const HEAD_BYTES = 65_536;
const TEXT_PARTS = /^(docProps\/core|meta|content|xl\/sharedStrings|xl\/worksheets\/sheet[12])\.xml$/;
/** Every program that saves a workbook adds a count of the strings to this tag. */
const OWN_STRINGS = '/2006/main"><si><t xml:space="preserve">';

const MARKS = [REPORT_MARK, ...TABLE_MARKS];
const IN_XML = MARKS.flatMap((mark) => [mark, mark.replace(/[^ -~]/g, (one) => `&#${one.charCodeAt(0)};`)]);
const encoded = (encoding: string): Buffer[] => MARKS.map((mark) => iconv.encode(mark, encoding));

async function headOf(entry: ZipEntry): Promise<Buffer> {
  let head = Buffer.alloc(0);
  for await (const chunk of entry.chunks()) {
    head = Buffer.concat([head, chunk]);
    if (head.length >= HEAD_BYTES) break;
  }
  return head;
}

/**
 * Says, with little work and without parsing, whether a file could be a returned letter or report. Only
 * `readReturned` knows for certain, and the reader refuses one that this overlooks.
 */
export async function glanceAt(bytes: Uint8Array): Promise<Glance> {
  if (!isZip(bytes)) {
    const marks = ['utf8', 'utf16le', 'cp932'].flatMap(encoded);
    return marks.some((mark) => asBuffer(bytes).includes(mark)) ? 'perhaps-returned' : 'design';
  }
  try {
    const parts = new Map(
      (await listZip(bytes)).filter(({ name }) => TEXT_PARTS.test(name)).map((one) => [one.name, one]),
    );
    const heads = await Promise.all([...parts.values()].map(headOf));
    const holds = (mark: string): boolean => heads.some((head) => head.includes(mark));
    if (!IN_XML.some(holds)) return 'design';
    return holds(REPORT_MARK) && holds(OWN_STRINGS) ? 'unedited' : 'perhaps-returned';
  } catch {
    // The check says what is wrong with it.
    return 'design';
  }
}
