import { basename } from 'node:path';
import { checkDesign, type Checked, checkWorkbook } from '@pipeaudit/checker';
import { type Discipline, type Lang, parseScope } from '@pipeaudit/design';
import { type Review } from '@pipeaudit/report';
import { compareResults, type PackLibrary } from '@pipeaudit/rules';
import { type Mapping } from '@pipeaudit/workbook';
import { UsageError } from '../exit-codes';
import { readNamedFile } from '../named-files';
import { loadMapping, loadPacks } from '../settings';
import { workbooksTogether } from '../workbooks';

export interface CheckFlags {
  together?: boolean;
  scope?: string;
  standard?: string;
  baseline?: string;
  standards?: string;
  mapping?: string;
  previous?: string;
  out: string;
  marked?: boolean;
  lang?: Lang;
  json?: boolean;
  jobs?: number;
}

export interface Options extends Pick<CheckFlags, 'standard' | 'baseline' | 'lang'> {
  packs: PackLibrary;
  mapping?: Mapping;
  scope?: Discipline[];
}

/** The flags, with the files that they name already read. */
export interface Settings {
  flags: CheckFlags;
  options: Options;
  /** Compares a resubmission with the submission that --previous names. */
  reviewOf?: (checked: Checked) => Review;
}

/** With --together, the path may be a folder or a zip. */
async function reviewerOf(
  path: string,
  { together, out }: CheckFlags,
  options: Options,
): Promise<Settings['reviewOf']> {
  const previous = together
    ? await workbooksTogether([path], out)
    : { name: basename(path), bytes: await readNamedFile(path) };
  if ('error' in previous) throw new UsageError(previous.error.en);
  const file = previous.name;
  const { design, result } = await checkWorkbook(previous.bytes, { ...options, file });
  if (!design) throw new UsageError(`${path}: ${result.error}`);
  return ({ result: current, design: after }) => {
    const { standard, baseline, lang } = current;
    const before = checkDesign(design, { ...options, file, standard, baseline, lang });
    return {
      previous: {
        file,
        comparison: compareResults(before, current, undefined, after && { before: design, after }),
      },
    };
  };
}

export async function settingsOf(flags: CheckFlags): Promise<Settings> {
  const { standard, baseline, standards, mapping, lang, previous } = flags;
  const scope = flags.scope ? parseScope(flags.scope).scope : undefined;
  const packs = loadPacks(standards);
  // Throws on an unknown id now, before any file is checked.
  for (const id of [standard, baseline]) if (id !== undefined) packs.get(id);
  const options = { standard, baseline, lang, scope, packs, mapping: await loadMapping(mapping) };
  return {
    flags,
    options,
    reviewOf: previous === undefined ? undefined : await reviewerOf(previous, flags, options),
  };
}
