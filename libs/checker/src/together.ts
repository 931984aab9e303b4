import { text } from '@pipeaudit/design';
import { isReport } from '@pipeaudit/report';
import { bundleFiles, type Input, LIMITS } from '@pipeaudit/workbook';

const MOST_NAMED = 3;
const MEGABYTES = LIMITS.fileBytes / 2 ** 20;

export const TOO_LARGE_TOGETHER = text(
  `1 件にまとめるファイルが上限（合計 ${MEGABYTES} MB、${LIMITS.sheets} ファイル）を超えています。`,
  `The files of one submission are over the limit of ${MEGABYTES} MB or ${LIMITS.sheets} files in all.`,
);

/** The folder or zip that holds all the files, or else "a.xlsx + b.xlsx". */
function nameOf(names: readonly string[]): string {
  const paths = names.map((name) => name.split(/[\\/]/));
  const [outermost] = paths[0];
  // The start of a path such as /tmp, ../ or C:\ says nothing about the design.
  const isMeaningful = /^[^.:][^:]*$/.test(outermost);
  if (isMeaningful && paths.every((parts) => parts.length > 1 && parts[0] === outermost)) return outermost;
  const listed = paths.slice(0, MOST_NAMED).map((parts) => parts.at(-1));
  return [...listed, ...(names.length > MOST_NAMED ? [names.length - MOST_NAMED] : [])].join(' + ');
}

/** A submission's name without extensions, to name its report: "a" for a.xlsx, "a+b" for a.xlsx + b.xlsx. */
export function bareName(name: string): string {
  return name.replace(/\.[a-z]\w*(?: (\+) |$)/gi, '$1');
}

/**
 * Makes one submission of several files, without any reports among them. If one file is lost the whole is
 * unreadable, since the rest would pass for the complete design.
 */
export async function joinInputs(inputs: AsyncIterable<Input> | Iterable<Input>): Promise<Input | undefined> {
  const files: { name: string; bytes: Uint8Array }[] = [];
  const names: string[] = [];
  let size = 0;
  for await (const input of inputs) {
    if ('bytes' in input && isReport(input.bytes)) continue;
    names.push(input.name);
    if ('error' in input) {
      const { name, error } = input;
      return { name: nameOf(names), error: text(`${name}: ${error.ja}`, `${name}: ${error.en}`) };
    }
    size += input.bytes.length;
    if (size > LIMITS.fileBytes || names.length > LIMITS.sheets)
      return { name: nameOf(names), error: TOO_LARGE_TOGETHER };
    files.push(input);
  }
  return files.length < 2 ? files.at(0) : { name: nameOf(names), bytes: bundleFiles(files) };
}
