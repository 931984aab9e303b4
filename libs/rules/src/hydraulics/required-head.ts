import {
  type Analysis,
  atLeast,
  type Context,
  eachNode,
  inequality,
  num,
  type Rule,
  sig,
  type Subject,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { type Design, type Node, type Text, text } from '@pipeaudit/design';
import { byStandard } from '../analyses/by-standard';
import { caseNames, type InCase, inEachCase } from '../analyses/flow-cases';
import { arrivalWorking } from '../analyses/outcomes/head-working';
import { needSupply } from '../analyses/shut-off';
import { capacityOf, type UnitSolution } from '../analyses/unit-solution';
import { doubtAt, mayBeInDoubt } from './boundary-doubts';
import { headRemedy } from './enlargement';
import { doubtIfShortAsService, eachOutlet, eachOutletOrTank, isOutlet, needAt } from './outlets';

interface Item extends InCase<Node> {
  /** `doubt`: only its demand is looked at. `last`: the design has no outlet, so this node is asked for its flow. */
  role?: 'doubt' | 'last';
}

function subjectsOf(design: Design): Subject<Item>[] {
  const level = ({ item }: Subject<Node>): number => item.fixedHead ?? -1e9;
  const inRole = (role: Item['role'], nodes: Subject<Node>[]): Subject<Item>[] =>
    nodes.map((node) => ({ ...node, item: { of: node.item, flowCase: undefined, role } }));
  const hasOutlet = eachOutlet(design).length > 0;
  const lowestFirst = (): Subject<Node>[] =>
    eachNode(design)
      .reverse()
      .sort((a, b) => level(a) - level(b));
  const outlets = hasOutlet ? eachOutletOrTank(design) : lowestFirst().slice(0, 1);
  const taken = new Set(outlets.map(({ item }) => item));
  const mayBe = mayBeInDoubt(design);
  const others = eachNode(design).filter(({ item }) => !taken.has(item) && mayBe(item));
  const checked = hasOutlet
    ? inEachCase(outlets, caseNames(design, 'without-fire'))
    : inRole('last', outlets);
  return [...checked, ...inRole('doubt', others)];
}

/** Each capacity solves the network again, so a design gets only so many. */
const capacities: Analysis<{ left: number }> = () => ({ left: 10 });

function flowInto(solution: UnitSolution, tank: Node): number {
  return solution.inletsOf(tank).reduce((sum, i) => sum + solution.cut.network.nodes[i].demand, 0);
}

/** How much a tank that is short of head does get. */
function shortOfFlow(c: Context, solution: UnitSolution, tank: Node, level: number): Text {
  const most =
    c.use(capacities).left-- > 0
      ? c.supposing(undefined, (other) => capacityOf(other, solution, tank, level))
      : undefined;
  const wanted = `${sig(flowInto(solution, tank))} m3/s`;
  if (most === undefined)
    return text(`この水槽には ${wanted} の流入が必要です。`, `The tank must receive ${wanted}.`);
  return text(
    `この水槽には ${wanted} の流入が必要ですが、${most > 0 ? `流入できるのは ${sig(most)} m3/s までです` : '水が届きません'}。`,
    `The tank must receive ${wanted}, but ${most > 0 ? `only ${sig(most)} m3/s can reach` : 'no water reaches'} it.`,
  );
}

export const requiredHead: Rule<Item> = {
  id: 'hydraulics.required-head',
  title: text('必要水頭', 'Required head'),
  summary: text(
    '各流量ケースで、流出点の動水位が必要水頭・受水槽の水位・基準の最小動水圧を満たすこと。途中の水槽には、そこから引き出される流量が届くこと。',
    "In each flow case, the head at an outlet reaches its required head, its tank's level and the standard's least service pressure. A tank in mid-line receives all that is drawn from it.",
  ),
  unit: 'm',
  subjects: subjectsOf,
  evaluate(item, c) {
    const { of: node, flowCase, role } = item;
    if (role === 'last' && node.fixedHead !== undefined) c.need(node, 'demand');
    const doubt = doubtAt(c, node, flowCase);
    if (doubt) throw doubt;
    if (role === 'doubt' || !isOutlet(c, node)) return undefined;
    const [need, solution] = c.all(
      () => needAt(c, node, flowCase),
      () => c.use(byStandard, flowCase),
    );
    needSupply(solution, node);
    const head = solution.arrivingHead(node);
    doubtIfShortAsService(c, node, head);
    const comparison = atLeast(head - need.base, need.height);
    return {
      ...comparison,
      // Where the sheet prints a head, a marked copy should colour that and not the flow.
      cells: [need.cell ?? node.source.cells[node.head === undefined ? 'demand' : 'head']],
      explain: () => {
        const sum = `${num(head)} − ${num(need.base)} = ${num(comparison.value)} m`;
        const verdict = verdictOn(
          text(`${need.baseName.ja}からの有効水頭`, `The head above the ${need.baseName.en}`),
          comparison,
          'm',
        );
        const isTank = node.fixedHead !== undefined;
        const short =
          isTank && comparison.status === 'fail' && shortOfFlow(c, solution, node, need.base + need.height);
        const inflow = `${sig(flowInto(solution, node))} m3/s`;
        return {
          message: short ? text(short.ja + verdict.ja, `${short.en} ${verdict.en}`) : verdict,
          working: [
            isTank
              ? text(
                  `水槽への流入量 = 流出量 + 下流へ送る流量 = ${inflow}`,
                  `Flow into the tank = its demand + what is drawn from it = ${inflow}`,
                )
              : undefined,
            arrivalWorking(c, solution, node),
            text(
              `有効水頭 = 動水位 − ${need.baseName.ja} = ${sum}`,
              `Available = head − ${need.baseName.en} = ${sum}`,
            ),
            need.working,
            inequality(comparison, 'm'),
          ],
          remedy: () =>
            headRemedy(
              c,
              node,
              flowCase,
              need.height - comparison.value,
              (changed) => requiredHead.evaluate(item, changed)?.status === 'pass',
            ),
        };
      },
    };
  },
};
