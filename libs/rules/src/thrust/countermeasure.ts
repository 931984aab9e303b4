import { type Context, NotChecked, num } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { type Fitting } from '../analyses/fittings';
import { type Assessment } from '../analyses/thrust/balance';

/** What designers write in the column when there is no countermeasure. */
const NONE =
  /^(?:特に|対策工?[はの]?|防護工?[はの]?)*(?:不要|不用|必要は?(?:ない|なし|無い|無し)|なし|無し?|ナシ|無対策|無処理|裸管|none|no|not(?:needed|required)|n\/?a|ok|ng|[-‐–—―ー−/○×])?(?:とする|である)?$/;
const BLOCK = /ブロック|コンクリート|防護|block|concrete/;
const RESTRAINT = /離脱防止|抜け?止め?|一体化|特殊押輪|溶接|融着|restrain|weld|fuse/;
const DENIAL = /不要|不用|なし|無し|ない|^no|^un|^without/;

function plainWords(words = ''): string {
  return words
    .normalize('NFKC')
    .replace(/[\s()。.]/g, '')
    .toLowerCase();
}

/** Whether the countermeasure is one that holds the joints together. */
export function namesRestraint(c: Context, fitting: Fitting): boolean {
  const plain = plainWords(c.given(fitting, 'countermeasure'));
  return RESTRAINT.test(plain) && !DENIAL.test(plain);
}

/**
 * The question for a bare fitting that does not hold, where the designer names a countermeasure: without its
 * size, it can be neither passed nor failed. Undefined when none is named.
 */
export function unsizedCountermeasure(
  c: Context,
  { fitting, body, value, limit }: Assessment,
): NotChecked | undefined {
  const named = body.shape === 'pipe' ? c.given(fitting, 'countermeasure') : undefined;
  const plain = plainWords(named);
  if (NONE.test(plain)) return undefined;
  const factor = num(value, 2);
  const { gaps } = BLOCK.test(plain)
    ? c.missing(fitting, 'blockLength', 'blockWidth', 'blockHeight')
    : c.missing(fitting, 'effectiveLength');
  return new NotChecked({
    gaps,
    cells: [fitting.source.cells.countermeasure],
    reason: text(
      `裸管の安全率は ${factor} で、必要値 ${limit} に足りません。対策工「${named}」は、寸法がないため照査できません。`,
      `Bare, the safety factor is ${factor}, short of ${limit}. The countermeasure "${named}" is not checked: its size is not given.`,
    ),
    remedy: text(
      '設計者に、対策工の一体化長さ又はブロック寸法と、その計算を求めてください。',
      'Ask the designer for the restrained length or the size of the block, with its calculation.',
    ),
  });
}
