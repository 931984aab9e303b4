import { strFromU8, unzipSync } from 'fflate';

/** The subject in a report's document properties. It outlives renaming, and saving with replies filled in. */
export const REPORT_MARK = 'pipeaudit report';

const PROPERTIES = 'docProps/core.xml';
const LARGEST_PROPERTIES = 65_536;

/** Whether these are the bytes of a report or a batch report, which is no design to be checked. */
export function isReport(bytes: Uint8Array): boolean {
  try {
    const parts = unzipSync(bytes, {
      filter: ({ name, size, originalSize }) =>
        name === PROPERTIES && size + originalSize < LARGEST_PROPERTIES,
    });
    return PROPERTIES in parts && strFromU8(parts[PROPERTIES]).includes(`subject>${REPORT_MARK}</`);
  } catch {
    // Not a zip: the checker says what is wrong with it.
    return false;
  }
}
