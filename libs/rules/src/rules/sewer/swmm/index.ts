import { type Design, type Lang, text } from '@pipeaudit/design';
import { Context } from '../../../audit/context';
import { findingOf } from '../../../audit/finding';
import { Session } from '../../../audit/session';
import { NotChecked, wholeDesign } from '../../../kit';
import { type Pack, ruleKey } from '../../../packs/pack';
import { overflow } from '../overflow';
import { inpOf } from './inp';
import { swmmModel } from './model';
import { oneLine } from './names';

/** The design or the pack is not a usable sewer. The message is for the user. */
export class SwmmExportError extends Error {
  override name = 'SwmmExportError';
}

/** The sewer as the text of an EPA SWMM 5 input file, with the manhole losses that the pack counts. */
export function exportSwmm(design: Design, { standard, lang }: { standard: Pack; lang: Lang }): string {
  const refusal = text('SWMM ファイルを作成できません。', 'No SWMM file can be written. ')[lang];
  if (!standard.edition.has(ruleKey(overflow.id))) {
    const cause = text(
      `${standard.id} は下水道の基準ではありません。sewer-manhole-loss などを指定してください。`,
      `${standard.id} is not a sewer standard. Choose one such as sewer-manhole-loss.`,
    );
    throw new SwmmExportError(refusal + cause[lang]);
  }
  const run = Context.run(new Session(design), standard.edition, swmmModel);
  if ('value' in run) {
    const { name } = design.conditions;
    return inpOf(run.value, [...(name ? [`Project: ${oneLine(name)}`] : []), `Standard: ${standard.id}`]);
  }
  if (!(run.error instanceof NotChecked)) throw run.error;
  const wording = { lang, workbookLang: design.lang, onError: (): void => undefined };
  const { message, remedy, cells } = findingOf(overflow, wholeDesign()[0], run, text('', ''), wording);
  const where = cells.length > 0 ? ` (${cells.join(', ')})` : '';
  throw new SwmmExportError(`${refusal}${message}${text('', ' ')[lang]}${remedy}${where}`);
}
