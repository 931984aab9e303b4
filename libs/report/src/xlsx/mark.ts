import { strFromU8, unzipSync } from 'fflate';

/** The subject in a report's document properties. It outlives renaming, and saving with replies filled in. */
export const REPORT_MARK = 'pipeaudit report';
/** The id of the relation to a marked copy's first sheet. A program that saves the workbook gives it another. */
export const LIST_RELATION = 'pipeauditList';

const LARGEST_PART = 262_144;

function partHolds(bytes: Uint8Array, part: string, mark: string): boolean {
  try {
    const parts = unzipSync(bytes, {
      filter: ({ name, size, originalSize }) => name === part && size + originalSize < LARGEST_PART,
    });
    return part in parts && strFromU8(parts[part]).includes(mark);
  } catch {
    // Not a zip: the checker says what is wrong with it.
    return false;
  }
}

/** Whether these are the bytes of a report or a batch report, which is no design to be checked. */
export function isReport(bytes: Uint8Array): boolean {
  return partHolds(bytes, 'docProps/core.xml', `subject>${REPORT_MARK}</`);
}

/** Whether these are the bytes of a marked copy that nobody has saved since it was made. */
export function isUneditedMarkedCopy(bytes: Uint8Array): boolean {
  return partHolds(bytes, 'xl/_rels/workbook.xml.rels', `Id="${LIST_RELATION}`);
}
