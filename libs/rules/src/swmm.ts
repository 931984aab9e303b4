import { Context, findingOf, type Pack, ruleKey, Session } from '@pipeaudit/audit';
import { NotChecked, wholeDesign } from '@pipeaudit/audit/kit';
import { type Design, type Lang, text } from '@pipeaudit/design';
import { type SwmmModel } from '@pipeaudit/engine';
import { swmmModel } from './analyses/sewer/swmm-model';
import { overflow } from './sewer/overflow';

/** The design or the pack is not a usable sewer. The message is for the user. */
export class SwmmExportError extends Error {
  override name = 'SwmmExportError';
}

/** All that a model of the sewer needs, with the manhole losses that the pack counts. */
export function swmmModelOf(design: Design, standard: Pack, lang: Lang): SwmmModel {
  const refusal = text('SWMM ファイルを作成できません。', 'No SWMM file can be written. ')[lang];
  if (!standard.edition.has(ruleKey(overflow.id))) {
    const cause = text(
      `${standard.id} は下水道の基準ではありません。sewer-manhole-loss などを指定してください。`,
      `${standard.id} is not a sewer standard. Choose one such as sewer-manhole-loss.`,
    );
    throw new SwmmExportError(refusal + cause[lang]);
  }
  const run = Context.run(new Session(design), standard.edition, swmmModel);
  if ('value' in run) return run.value;
  if (!(run.error instanceof NotChecked)) throw run.error;
  const wording = { lang, workbookLang: design.lang, onError: (): void => undefined };
  const { message, remedy, cells } = findingOf(overflow, wholeDesign()[0], run, text('', ''), wording);
  const where = cells.length > 0 ? ` (${cells.join(', ')})` : '';
  throw new SwmmExportError(`${refusal}${message}${text('', ' ')[lang]}${remedy}${where}`);
}
