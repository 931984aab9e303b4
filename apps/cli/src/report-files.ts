import { access, constants, mkdir, writeFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { bareName, type MarkedCopy, unmarkedName } from '@pipeaudit/checker';
import { UsageError } from './exit-codes';
import { causeOf, codeOf } from './file-errors';

/** With the suffix, this stays under 255 bytes in any script. */
const LONGEST_STEM = 56;

/** The last part of a name from anywhere, as a file name that is legal and harmless on every system. */
export function stemOf(inputName: string): string {
  const last = inputName.split(/[\\/]/).at(-1) ?? '';
  const legal = bareName(last)
    .normalize('NFC')
    .replace(/[<>:"|?*\p{C}\u2028\u2029]/gu, '_')
    .replace(/^(?:[.\s-]|~\$)+/, '')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\s*(\.|$))/i, '$1_');
  return [...legal].slice(0, LONGEST_STEM).join('') || 'workbook';
}

/** A folder of reports. It never replaces a file: that may be an input, or a report with replies typed in. */
export class ReportFolder {
  private readonly copies = new Map<string, number>();

  private constructor(private readonly path: string) {}

  static async open(path: string): Promise<ReportFolder> {
    try {
      await mkdir(path, { recursive: true });
      await access(path, constants.W_OK);
    } catch (error) {
      throw new UsageError(`cannot write reports to ${path}: ${causeOf(error)}`);
    }
    return new ReportFolder(path);
  }

  /** Writes line.report.xlsx, or else line.report-2.xlsx and so on, and returns the path. */
  save(inputName: string, bytes: Uint8Array): Promise<string> {
    return this.write(`${stemOf(inputName)}.report`, bytes);
  }

  saveMarked({ name, bytes }: MarkedCopy): Promise<string> {
    const extension = extname(name);
    return this.write(`${stemOf(unmarkedName(name) + extension)}.marked`, bytes, extension);
  }

  saveBatch(bytes: Uint8Array): Promise<string> {
    return this.write('batch-report', bytes);
  }

  private async write(stem: string, bytes: Uint8Array, extension = '.xlsx'): Promise<string> {
    // Counted without case, so that the folder can be copied to Windows.
    const key = (stem + extension).toLowerCase();
    for (;;) {
      const copy = (this.copies.get(key) ?? 0) + 1;
      this.copies.set(key, copy);
      const path = join(this.path, `${stem}${copy === 1 ? '' : `-${copy}`}${extension}`);
      try {
        await writeFile(path, bytes, { flag: 'wx' });
        return path;
      } catch (error) {
        if (codeOf(error) !== 'EEXIST') throw new UsageError(`cannot write ${path}: ${causeOf(error)}`);
      }
    }
  }
}
