import {
  atLeast,
  type Context,
  eachNode,
  exceeds,
  inequality,
  isBlank,
  num,
  type Rule,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { type Node, text } from '@pipeaudit/design';
import { byStandard } from '../analyses/by-standard';
import { epanetSectionOf } from '../analyses/demand-origin';
import { caseNames, type InCase, inEachCase } from '../analyses/flow-cases';
import { pipesByNode } from '../analyses/graph';
import { centreLevelOf } from '../analyses/levels';
import { arrivalWorking, headWorking } from '../analyses/outcomes/head-working';
import { SHUT_OFF } from '../analyses/shut-off';
import { type Solution } from '../analyses/solution';
import { attemptOrDoubt } from '../analyses/unreadable';
import { headRemedy } from './enlargement';

const BURIED = text(
  '管中心高が不明の節点は、動水位が地盤高以上なら正圧としました。',
  'Where the pipe centre level is unknown, the pressure is taken as positive if the head is above the ground.',
);

/** The pipe's centre, or the ground where that is enough to show a buried pipe to be under pressure. */
function referenceAt(c: Context, node: Node, head: number): { level: number; isCentre: boolean } | undefined {
  const centre = attemptOrDoubt(c, () => centreLevelOf(c, node));
  if (centre !== undefined) return { level: centre, isCentre: true };
  const ground = c.given(node, 'groundLevel');
  if (ground !== undefined && c.given(node, 'centreLevel') === undefined && !exceeds(ground, head)) {
    c.assume(BURIED, node, 'centreLevel');
    return { level: ground, isCentre: false };
  }
  // An EPANET file has no other level than a junction's elevation.
  if (ground !== undefined && epanetSectionOf(node) === 'JUNCTIONS')
    return { level: ground, isCentre: false };
  if (node.fixedHead !== undefined && ground === undefined && isBlank(node, 'centreLevel')) return undefined;
  throw c.missing(node, 'centreLevel');
}

function radiusAt(c: Context, solution: Solution, node: Node): number {
  const pipes = c.use(pipesByNode).get(node.id)!;
  return pipes.reduce((largest, pipe) => Math.max(largest, solution.modelOf(pipe).diameter / 2), 0);
}

export const positivePressure: Rule<InCase<Node>> = {
  id: 'hydraulics.positive-pressure',
  title: text('正圧の確保', 'Positive pressure'),
  summary: text(
    '消火時を含む各流量ケースで、動水勾配線が管中心より上にあること。管頂より低ければ助言。',
    'In each flow case, fire flow too, the grade line is above the pipe centre. Below the crown it is an advisory.',
  ),
  unit: 'm',
  subjects: (design) => inEachCase(eachNode(design), caseNames(design, 'with-fire')),
  evaluate(item, c) {
    const { of: node, flowCase } = item;
    if (c.use(pipesByNode).get(node.id)!.length === 0) return undefined;
    const solution = c.use(byStandard, flowCase);
    if (solution.isShutOff(node)) return SHUT_OFF;
    // The pipes that meet at a tank in mid-line have two heads: the one that arrives, and the tank's level.
    const isArrival = solution.arrivingHead(node) < solution.head(node);
    const head = isArrival ? solution.arrivingHead(node) : solution.head(node);
    const isLevel = solution.isFixed(node) && !isArrival;
    const reference = referenceAt(c, node, head);
    if (!reference) return undefined;
    const { level, isCentre } = reference;
    const comparison = atLeast(head - level, 0, isCentre ? 'fail' : 'advisory');
    // A pipe leaves a pond or a tank deeper than it lies along the line. So a centre level that follows from
    // the cover is not enough to fail it there.
    if (comparison.status === 'fail' && isLevel) c.need(node, 'centreLevel');
    const crown = isCentre && !isLevel ? radiusAt(c, solution, node) : 0;
    const belowCrown = comparison.status === 'pass' && exceeds(crown, comparison.value);
    const name = isCentre ? text('管中心高', 'pipe centre') : text('地盤高', 'ground');
    const sum = `${num(head)} − ${num(level)} = ${num(comparison.value)} m`;
    return {
      ...comparison,
      status: belowCrown ? 'advisory' : comparison.status,
      cells: [node.source.cells[isCentre ? 'centreLevel' : 'groundLevel']],
      explain: () => ({
        message: belowCrown
          ? text(
              '動水勾配線が管頂より低く、満流にならないおそれがあります。',
              'The grade line is below the crown, so the pipe may not run full.',
            )
          : verdictOn(text(`${name.ja}からの動水頭`, `The head above the ${name.en}`), comparison, 'm'),
        working: [
          (isArrival ? arrivalWorking : headWorking)(c, solution, node),
          text(`動水頭 = 動水位 − ${name.ja} = ${sum}`, `Pressure head = head − ${name.en} = ${sum}`),
          belowCrown
            ? `0 m ≤ ${num(comparison.value)} m < D/2 = ${num(crown)} m`
            : inequality(comparison, 'm'),
        ],
        remedy: () => {
          const shortfall = crown - comparison.value;
          const raise = headRemedy(
            c,
            node,
            flowCase,
            shortfall,
            (changed) => positivePressure.evaluate(item, changed)?.status === 'pass',
          );
          return text(
            `${raise.ja}管を同じだけ深く埋設しても満足します。`,
            `${raise.en} Laying the pipe that much lower passes too.`,
          );
        },
      }),
    };
  },
};
