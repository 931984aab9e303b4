import { access, constants, mkdir, writeFile } from 'node:fs/promises';
import { extname, join, relative } from 'node:path';
import { foldersOf, type MarkedCopy, stemOf, unmarkedName } from '@pipeaudit/checker';
import { UsageError } from './exit-codes';
import { causeOf, codeOf } from './file-errors';

/** A folder of reports. It never replaces a file: that may be an input, or a report with replies typed in. */
export class ReportFolder {
  private readonly copies = new Map<string, number>();
  private folders = new Map<string, string[]>();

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

  /** Takes the names of all the run's inputs, to keep apart the reports whose names would collide. */
  expect(inputNames: readonly string[]): void {
    this.folders = foldersOf(inputNames);
  }

  /** Writes line.report.xlsx, or else line.report-2.xlsx and so on, then the marked copies. Returns the paths. */
  async save(inputName: string, report: Uint8Array, marked: readonly MarkedCopy[]): Promise<string[]> {
    const folder = join(this.path, ...(this.folders.get(inputName) ?? []));
    await mkdir(folder, { recursive: true }).catch((error: unknown) => {
      throw new UsageError(`cannot write reports to ${folder}: ${causeOf(error)}`);
    });
    const paths = [await this.write(join(folder, `${stemOf(inputName)}.report`), report)];
    for (const { name, bytes } of marked) {
      const extension = extname(name);
      const stem = `${stemOf(unmarkedName(name) + extension)}.marked`;
      paths.push(await this.write(join(folder, stem), bytes, extension));
    }
    return paths;
  }

  saveBatch(bytes: Uint8Array): Promise<string> {
    return this.write(join(this.path, 'batch-report'), bytes);
  }

  /** A saved file's path within this folder. */
  nameOf(path: string): string {
    return relative(this.path, path);
  }

  private async write(stem: string, bytes: Uint8Array, extension = '.xlsx'): Promise<string> {
    // Counted without case, so that the folder can be copied to Windows.
    const key = (stem + extension).toLowerCase();
    for (;;) {
      const copy = (this.copies.get(key) ?? 0) + 1;
      this.copies.set(key, copy);
      const path = `${stem}${copy === 1 ? '' : `-${copy}`}${extension}`;
      try {
        await writeFile(path, bytes, { flag: 'wx' });
        return path;
      } catch (error) {
        if (codeOf(error) !== 'EEXIST') throw new UsageError(`cannot write ${path}: ${causeOf(error)}`);
      }
    }
  }
}
