import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { type DesignKind, type Lang } from '@pipeaudit/design';
import { writeTemplate } from '@pipeaudit/workbook';
import { UsageError } from '../exit-codes';
import { writeNamedFile } from '../named-files';
import { loadPacks } from '../settings';
import { say } from '../terminal';

export interface TemplateFlags {
  out?: string;
  lang: Lang;
  discipline: DesignKind;
  standards?: string;
  force?: boolean;
}

export async function template(file: string | undefined, flags: TemplateFlags): Promise<void> {
  const { lang, discipline, force } = flags;
  if (file !== undefined && flags.out !== undefined) throw new UsageError('give a file or --out, not both');
  const target = file ?? flags.out ?? '.';
  const isFile = /\.xlsx$/i.test(target) && !(await stat(target).catch(() => undefined))?.isDirectory();
  if (!isFile && /\.(xls\w?|csv|ods)$/i.test(target)) throw new UsageError('the template is an .xlsx file');
  const path = isFile
    ? target
    : join(target, `template-${discipline === 'sewer' ? 'sewer-' : ''}${lang}.xlsx`);
  const standards = loadPacks(flags.standards)
    .list()
    .map(({ id }) => id);
  const bytes = await writeTemplate(lang, { discipline, standards });
  await writeNamedFile(path, bytes, force);
  say(path);
}
