import { emptyResult, type Result, type ResultSummary, summarise } from '@pipeaudit/audit';
import { type Checked, checkWorkbook, type MarkedCopy, renderMarked } from '@pipeaudit/checker';
import { type Lang, type Text, text } from '@pipeaudit/design';
import { renderReport } from '@pipeaudit/report';
import { DEFAULT_STANDARD } from '@pipeaudit/rules';
import { type Input } from '@pipeaudit/workbook';
import { causeOf } from '../file-errors';
import { markedOrNone } from '../marked-copies';
import { terminalLang } from '../options';
import { comparisonLine } from './batch';
import { detailLines } from './details';
import { type Options, type Settings } from './settings';

/** All that `check` prints and writes for one submission, as plain data that a processor can send. */
export interface Outcome extends Pick<Result, 'file' | 'amendments' | 'packs'> {
  lang: Lang;
  summary: ResultSummary;
  report: Uint8Array;
  marked: MarkedCopy[];
  json?: string;
  comparison?: string;
  details: string[];
  warnings: string[];
}

export function brokeDown(error: unknown): Text {
  return text(`照査を完了できません（${causeOf(error)}）。`, `The check broke down (${causeOf(error)}).`);
}

/** Never throws, so that one file cannot end a batch. */
async function checkedOf(input: Input, options: Options, warn: (line: string) => void): Promise<Checked> {
  const file = input.name;
  let reason;
  if ('error' in input) reason = input.error;
  else {
    try {
      const onRuleError = (error: unknown, rule: string, subject: string): void =>
        warn(`${file}: ${rule} broke down on ${subject}: ${causeOf(error)}`);
      return await checkWorkbook(input.bytes, { ...options, file, onRuleError });
    } catch (error) {
      reason = brokeDown(error);
    }
  }
  const { packs, scope, lang = 'ja' } = options;
  const standard = packs.get(options.standard ?? DEFAULT_STANDARD);
  return { result: { ...emptyResult({ file, lang, scope, standard }), error: reason[lang] } };
}

export async function checkOne(input: Input, { flags, options, reviewOf }: Settings): Promise<Outcome> {
  const lang = terminalLang(flags.lang);
  const warnings: string[] = [];
  const warn = (line: string): void => void warnings.push(line);
  const checked = await checkedOf(input, options, warn);
  const { result } = checked;
  const review = reviewOf?.(checked);
  const { file, amendments, packs } = result;
  const bytes = 'bytes' in input ? input.bytes : new Uint8Array();
  return {
    file,
    amendments,
    packs,
    lang: result.lang,
    summary: summarise(result),
    report: await renderReport(result, review),
    marked: flags.marked ? await markedOrNone(file, renderMarked(bytes, result, review), lang, warn) : [],
    json: flags.json ? JSON.stringify(result) : undefined,
    comparison: review?.previous && comparisonLine(review.previous, lang),
    details: flags.json ? [] : detailLines(result, lang),
    warnings,
  };
}
