import { type FillPattern } from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';
import { open } from './read';

export const COLOURS = { fail: 'FFFF9B97', revision: 'FFCDA5F3', advisory: 'FFFFD75B', question: 'FF93C9F1' };

export function partsIn(bytes: Uint8Array): Record<string, string> {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)]));
}

/** The cells, after a marked copy's first sheet, that have one of our colours or any note. */
export async function marksIn(
  bytes: Uint8Array,
): Promise<Record<string, { colour?: string; note?: string }>> {
  const marks: Awaited<ReturnType<typeof marksIn>> = {};
  for (const sheet of (await open(Buffer.from(bytes))).worksheets.slice(1)) {
    sheet.eachRow({ includeEmpty: true }, (row) =>
      row.eachCell({ includeEmpty: true }, ({ fill, note: held, address, master }) => {
        const argb = (fill as FillPattern | undefined)?.fgColor?.argb;
        const colour = Object.entries(COLOURS).find(([, one]) => one === argb)?.[0];
        const note = typeof held === 'string' ? held : held?.texts?.map(({ text }) => text).join('');
        if ((colour || note) && master.address === address)
          marks[`${sheet.name}!${address}`] = { colour, note };
      }),
    );
  }
  return marks;
}
