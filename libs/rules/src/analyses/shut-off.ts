// A part that closed links cut off, and that draws nothing, has no flow and no running head to judge.
import { type Context, notApplicable, NotChecked } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, text } from '@pipeaudit/design';
import { byStandard } from './by-standard';
import { type Solution } from './solution';

export const SHUT_OFF = notApplicable(
  text('締め切られていて、水の流れない部分です。', 'It is in a part that is shut off, where no water flows.'),
);

export function isPipeShutOff(c: Context, pipe: Pipe): boolean {
  return c.otherwise(
    () => c.use(byStandard, undefined).isIdle(pipe),
    () => false,
  );
}

/** For a node that must have some head. */
export function needSupply(solution: Solution, node: Node): void {
  if (!solution.isShutOff(node)) return;
  throw new NotChecked({
    reason: text(
      `節点 ${node.id} は締め切られた部分にあり、動水位を求められません。`,
      `Node ${node.id} is in a part that is shut off, so its head is not known.`,
    ),
    remedy: text(
      '管路・弁の開閉状態と、ポンプの運転状態を確認してください。',
      'Check the statuses of the pipes, valves and pumps that lead to it.',
    ),
    cells: [node.source.cells.id],
  });
}
