import { type Context, type Rule } from '@pipeaudit/audit/kit';
import { fromSi, joinTexts, type Pipe, TABLES, type Text, text, toSi } from '@pipeaudit/design';
import { laidEvenly } from '../depths';
import { sentences } from './judge';

type Numbers = { [Key in keyof Pipe as NonNullable<Pipe[Key]> extends number ? Key : never]?: number };

const RECHECK = text('変更後に改めて照査してください。', 'Then check the pipe again.');
const PROVED = text('このとおり変更すれば、この項目は適合します。', 'The rule passes when rerun with that.');

/** Closes a remedy by saying whether the rule passes on the changed subject. */
export function proved<Item>(c: Context, rule: Rule<Item>, changed: Item, remedy: Text): Text {
  const status = c.trial(rule, changed)?.status;
  return sentences(remedy, status === 'pass' || status === 'not-applicable' ? PROVED : RECHECK);
}

/** "Make the bed thickness at least 300 mm", proved. The numbers are in their columns' units. */
export function changeTo(
  c: Context,
  rule: Rule<Pipe>,
  pipe: Pipe,
  bound: 'min' | 'max',
  numbers: Numbers,
): Text {
  const changed = numbers.cover === undefined ? { ...pipe } : laidEvenly(pipe, numbers.cover);
  const parts = Object.entries(numbers).map(([key, number]) => {
    const { label, unit } = TABLES.pipes.columns.get(key)!;
    const held = toSi(number, unit!);
    Object.assign(changed, { [key]: held });
    const shown = `${fromSi(held, unit!)} ${unit!.replace('m2', 'm²')}`;
    return text(
      `${label.ja}を ${shown} ${bound === 'min' ? '以上' : '以下'}`,
      `the ${label.en.toLowerCase()} ${bound === 'min' ? 'at least' : 'at most'} ${shown}`,
    );
  });
  const { ja, en } = joinTexts(parts, text('、', ' and '));
  return proved(c, rule, changed, text(`${ja}にしてください。`, `Make ${en}.`));
}
