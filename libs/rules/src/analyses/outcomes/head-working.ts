import { type Context, num, sig } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, type Text, text } from '@pipeaudit/design';
import { velocityHead } from '@pipeaudit/engine';
import { type PipeFlow } from '../pipe-flow';
import { type Solution } from '../solution';
import { type UnitSolution } from '../unit-solution';
import { GRAVITY } from '../water';

/** How the head at a node comes from its source's. */
export function headWorking(c: Context, solution: Solution, node: Node): Text {
  return headWorkingAt(c, solution, solution.graph.indexOf(node));
}

/** The same for the head with which water arrives, before a tank breaks it. */
export function arrivalWorking(c: Context, solution: UnitSolution, node: Node): Text {
  return headWorkingAt(c, solution.cut, solution.arrivalAt(node));
}

function headWorkingAt({ design }: Context, solution: Solution, i: number): Text {
  const { source, loss } = solution.routes;
  const head = solution.steady.heads[i];
  if (source[i] === i)
    return text(`動水位 = 固定水位 = ${num(head)} m`, `Head = fixed head = ${num(head)} m`);
  const start = solution.steady.heads[source[i]];
  const rest = head - start + loss[i];
  const other = Math.abs(rest) < 5e-4 ? undefined : `${rest > 0 ? '+' : '−'} ${num(Math.abs(rest))}`;
  const sum = `${num(start)} − ${num(loss[i])}${other ? ` ${other}` : ''} = ${num(head)} m`;
  const { id } = design.nodes[source[i]];
  return text(
    `動水位 = 節点 ${id} の水位 − 途中の損失水頭${other ? ' ± ポンプ・弁・流入' : ''} = ${sum}`,
    `Head = level at node ${id} − losses on the way${other ? ' ± pumps, valves and inflows' : ''} = ${sum}`,
  );
}

export function flowWorking({ flow, diameter, speed }: PipeFlow): string {
  return `V = Q / (π·D²/4) = ${sig(flow)} / (π × ${num(diameter, 4)}²/4) = ${num(speed)} m/s`;
}

export function velocityWorking(solution: Solution, pipe: Pipe): string {
  const { diameter } = solution.modelOf(pipe);
  return flowWorking({ flow: Math.abs(solution.flow(pipe)), diameter, speed: solution.speed(pipe) });
}

export function frictionWorking(solution: Solution, pipe: Pipe): string {
  const { c, diameter, length } = solution.modelOf(pipe);
  const { form } = solution.network;
  const [q, d] = [sig(Math.abs(solution.flow(pipe))), num(diameter, 4)];
  const sum =
    form === '0.27853'
      ? `L·(Q / (${form}·C·D^2.63))^(1/0.54) = ${length} × (${q} / (${form} × ${c} × ${d}^2.63))^(1/0.54)`
      : `${form}·C^-1.85·D^-4.87·Q^1.85·L = ${form} × ${c}^-1.85 × ${d}^-4.87 × ${q}^1.85 × ${length}`;
  return `hf = ${sum} = ${num(solution.friction(pipe))} m`;
}

export function lossWorking(solution: Solution, pipe: Pipe): string {
  const { lossFactor, lossCoefficient } = solution.modelOf(pipe);
  const hv = num(velocityHead(solution.speed(pipe), GRAVITY), 4);
  return `h = ${lossFactor}·hf + Σf·V²/2g = ${lossFactor} × ${num(solution.friction(pipe))} + ${lossCoefficient} × ${hv} = ${num(solution.loss(pipe))} m`;
}
