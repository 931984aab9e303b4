import { listedOnce, type Result } from '@pipeaudit/audit';
import { type OpenItems, openItems, type Review } from './review';
import { assumptionsPage, excludedPage, ignoredPage } from './sheets/assumptions';
import { calculationPages } from './sheets/calculations';
import { checksPage } from './sheets/checks';
import { referenceColumn } from './sheets/columns';
import { deficienciesPage } from './sheets/deficiencies';
import { notCheckedPage } from './sheets/not-checked';
import { passesPage } from './sheets/passes';
import { picturesPage } from './sheets/pictures';
import { reviewColumn, reviewFacts, reviewPages } from './sheets/review';
import { amendmentsPage, revisionPage } from './sheets/revision';
import { summaryPage } from './sheets/summary';
import { type Page, writeBook } from './xlsx/book';

async function detailPages(
  result: Result,
  review: Review,
  { deficiencies, questions }: OpenItems,
): Promise<Page[]> {
  const reference = referenceColumn(review.reference);
  return [
    deficienciesPage(result, deficiencies, [reviewColumn(review, deficiencies, result.lang), reference]),
    ...reviewPages(review, result),
    await picturesPage(result),
    result.baseline !== undefined && revisionPage(result),
    result.amendments.length > 0 && amendmentsPage(result),
    ...calculationPages(result),
    notCheckedPage(result, questions, [reviewColumn(review, questions, result.lang), reference]),
    assumptionsPage(result),
    result.ignored.length > 0 && ignoredPage(result),
    Boolean(result.excluded?.length) && excludedPage(result),
    checksPage(result),
    result.findings.some(({ status }) => status === 'pass') && passesPage(result),
  ].filter((page) => page !== false);
}

/** The Excel deficiency report (照査報告書) of one design, in the result's language. */
export async function renderReport(whole: Result, review: Review = {}): Promise<Buffer> {
  const result = { ...whole, findings: listedOnce(whole.findings) };
  const open = openItems(whole, review);
  const details =
    result.verdict === 'unreadable' ? reviewPages(review, result) : await detailPages(result, review, open);
  const summary = summaryPage(result, open.deficiencies, details, reviewFacts(review, result.lang));
  return writeBook([summary, ...details], result.lang, result.file);
}
