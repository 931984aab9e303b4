import { type Context, NotChecked } from '@pipeaudit/audit/kit';
import { type Pipe, type Text, text } from '@pipeaudit/design';
import { wallStatus } from './methods';
import { ASPECTS } from './methods/method';

/**
 * For a rule that is about to advise against an input of the wall calculation. It stops the rule if the wall passes
 * only thanks to that input, because an advisory would then let a failing pipe through.
 */
export function stopIfWallRestsOn(
  c: Context,
  pipe: Pipe,
  safer: Partial<Pipe>,
  { what, remedy }: { what: Text; remedy: Text },
): void {
  const changed = { ...pipe, ...safer };
  const turns = ASPECTS.some(
    (aspect) => wallStatus(c, pipe, aspect) === 'pass' && wallStatus(c, changed, aspect) === 'fail',
  );
  if (!turns) return;
  throw new NotChecked({
    cells: Object.keys(safer).flatMap((key) => pipe.source.cells[key] ?? []),
    reason: text(
      `管体は記入値では適合しますが、${what.ja}では適合しません。`,
      `The pipe is strong enough as stated, but not with ${what.en}.`,
    ),
    remedy,
  });
}
