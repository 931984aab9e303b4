import { Injectable } from '@nestjs/common';
import { numbersOf } from '@pipeaudit/audit';
import { type Lang, text } from '@pipeaudit/design';
import { ReviewLoader } from '@pipeaudit/service';
import { decodeResult, type Reply, Returns, type Row } from '@pipeaudit/store';
import { type Returned, type ReturnedRow } from '@pipeaudit/workbook';
import { Refusal } from '../http/refusal';
import { ResultsService } from '../submissions/results.service';
import { type Match, rowMatcher } from './match-rows';

/** Replies under their design's own numbers. */
export interface Addressed {
  /** The design's latest submission. */
  submission: Row<'submissions'>;
  replies: Reply[];
  /** The rows that are no finding's, with their own words, under the numbers that the file gives. */
  unmatched: Reply[];
}

interface Fit {
  submission: Row<'submissions'>;
  run: Row<'runs'>;
  matches: (Match | undefined)[];
  score: number;
}

const NO_COLUMN = text(
  'pipeaudit が作成した書類ですが、回答欄がありません。回答を記入した指摘事項一覧か照査報告書を選んでください。',
  'pipeaudit wrote this file, but it has no column for replies. Choose the letter or the report that holds them.',
);
const NO_DESIGN = text(
  '返送された指摘事項一覧または照査報告書ですが、該当する設計が保管されていません。設計が無効化・削除されていないか確認してください。設計としては照査していません。',
  'This is a returned letter or report, but its design is not in the archive. See whether that was voided or erased. The file was not checked as a design.',
);
const SEVERAL_DESIGNS = text(
  '返送された照査報告書ですが、該当する設計が複数あります。設計の画面を開き、「回答を取り込む」から選んでください。',
  'This is a returned report, and it fits several designs. Open the right one, and use "Take in replies" there.',
);
const OTHER_DESIGN = text(
  'この設計の指摘事項一覧・照査報告書ではありません。ファイルを確認してください。',
  "This is another design's letter or report. Check that you chose the right file.",
);

const baseName = (path: string): string => path.split(/[\\/]/).at(-1)!;

/** Works out which design a returned file answers, and which finding each reply belongs to. */
@Injectable()
export class AddressingService {
  constructor(
    private readonly returns: Returns,
    private readonly results: ResultsService,
    private readonly reviews: ReviewLoader,
  ) {}

  /** `designId` is the design that the sender says it answers. Throws a Refusal if it does not. */
  async address(returned: Returned, designId?: string): Promise<Addressed> {
    const { reference, rows, takesReplies } = returned;
    if (!takesReplies) throw new Refusal('invalid', NO_COLUMN);
    if (reference && designId && reference !== designId) throw new Refusal('invalid', OTHER_DESIGN);
    const fit = reference ? undefined : await this.bestFit(returned, designId);
    const [submission] = await this.returns.ofDesign(reference ?? fit!.submission.design_id);
    if (!submission) throw new Refusal('invalid', NO_DESIGN);
    const numbers = fit
      ? await this.numbersIn(fit)
      : // A row that the consultant added may show any number, so a number alone never names a finding.
        rows.map((row) => (row.reference === reference ? row.number : undefined));
    const replies = new Map<string, Set<string>>();
    const unmatched: Reply[] = [];
    rows.forEach((row, at) => {
      const { shownNumber, words, reply } = row;
      const number = numbers[at];
      const isAdded = reference && !row.reference && words;
      if (reply && number) replies.set(number, (replies.get(number) ?? new Set<string>()).add(reply));
      else if (reply || isAdded)
        unmatched.push({ number: shownNumber, text: [words, reply].filter(Boolean).join('\n') });
    });
    const joined = [...replies].map(([number, texts]) => ({ number, text: [...texts].join('\n') }));
    return { submission, replies: joined, unmatched };
  }

  private async numbersIn({ submission, run, matches }: Fit): Promise<(string | undefined)[]> {
    const numbers = numbersOf((await this.reviews.load(submission, run)).numbered);
    return matches.map((match) => match && numbers.get(match.key));
  }

  private async candidates(
    { idStart, file, project }: Returned,
    designId?: string,
  ): Promise<Row<'submissions'>[]> {
    if (designId) return designId.startsWith(idStart ?? '') ? this.returns.ofDesign(designId) : [];
    return idStart ? this.returns.startingWith(idStart) : this.returns.named(file, project);
  }

  private async bestFit(returned: Returned, designId: string | undefined): Promise<Fit> {
    const fits: Fit[] = [];
    for (const submission of await this.candidates(returned, designId)) {
      for (const run of await this.returns.likelyRuns(submission)) {
        const fit = await this.fitOf(returned, submission, run);
        if (fit) fits.push(fit);
      }
    }
    const [best, ...others] = fits.sort((a, b) => b.score - a.score);
    if (!best) throw new Refusal('invalid', designId ? OTHER_DESIGN : NO_DESIGN);
    if (
      others.some(
        ({ score, submission }) => score === best.score && submission.design_id !== best.submission.design_id,
      )
    )
      throw new Refusal('invalid', SEVERAL_DESIGNS);
    return best;
  }

  /** Designs of one kind have the same faults at the same ids, so a fit needs the same words or the same names too. */
  private async fitOf(
    { rows, idStart, file, project }: Returned,
    submission: Row<'submissions'>,
    run: Row<'runs'>,
  ): Promise<Fit | undefined> {
    const lang = languageOf(rows) ?? run.lang;
    const result =
      lang === run.lang ? decodeResult(run.result) : await this.results.result({ submission, run, lang });
    if (!idStart && project && result.project && project !== result.project.trim()) return undefined;
    const matches = rows.map(rowMatcher(result));
    const found = matches.filter((match) => match !== undefined);
    const exact = found.filter(({ isExact }) => isExact).length;
    const isNamed = file !== undefined && baseName(file) === baseName(submission.file_name);
    // Questions are much the same in every design, so they count only where there is no finding.
    const hasFindings = rows.some(({ rule }) => rule);
    const telling = matches.filter((_, at) => (hasFindings ? rows[at].rule : rows[at].words));
    const share = (test: (match?: Match) => unknown): number => telling.filter(test).length / telling.length;
    const isLikely = isNamed
      ? telling.length === 0 || share(Boolean) >= 0.5
      : share((match) => match?.isExact) > 0.5;
    return idStart || isLikely
      ? { submission, run, matches, score: found.length + exact + Number(isNamed) }
      : undefined;
  }
}

/** A finding's heading is in 【】 in Japanese and in [] in English, and a question ends in 。 or in a full stop. */
function languageOf(rows: readonly ReturnedRow[]): Lang | undefined {
  const words = rows.find((row) => row.words)?.words;
  return words === undefined ? undefined : /^【|。/.test(words) ? 'ja' : 'en';
}
