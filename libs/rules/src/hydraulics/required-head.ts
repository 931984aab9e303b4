import { atLeast, eachNode, inequality, num, type Rule, type Subject, verdictOn } from '@pipeaudit/audit/kit';
import { type Design, type Node, text } from '@pipeaudit/design';
import { byStandard } from '../analyses/by-standard';
import { caseNames, type InCase, inEachCase } from '../analyses/flow-cases';
import { headWorking } from '../analyses/outcomes/head-working';
import { headRemedy } from './enlargement';
import { eachOutlet, isOutlet, needAt } from './outlets';

/** With no outlet at all, the lowest tank is asked for the flow that it must receive. */
function outletsOrLowestTank(design: Design): Subject<Node>[] {
  const outlets = eachOutlet(design);
  if (outlets.length > 0) return outlets;
  const level = ({ item }: Subject<Node>): number => item.fixedHead ?? -1e9;
  return eachNode(design)
    .reverse()
    .sort((a, b) => level(a) - level(b))
    .slice(0, 1);
}

export const requiredHead: Rule<InCase<Node>> = {
  id: 'hydraulics.required-head',
  title: text('必要水頭', 'Required head'),
  summary: text(
    '各流量ケースで、流出点の動水位が必要水頭・受水槽の水位・基準の最小動水圧を満たすこと。',
    "In each flow case, the head at an outlet reaches its required head, its tank's level and the standard's least service pressure.",
  ),
  unit: 'm',
  subjects: (design) => inEachCase(outletsOrLowestTank(design), caseNames(design, 'without-fire')),
  evaluate(item, c) {
    const { of: node, flowCase } = item;
    if (node.fixedHead !== undefined && c.given(node, 'demand') === undefined)
      throw c.missing(node, 'demand');
    if (!isOutlet(c, node)) return undefined;
    const [need, solution] = c.all(
      () => needAt(c, node, flowCase),
      () => c.use(byStandard, flowCase),
    );
    const head = solution.head(node);
    const comparison = atLeast(head - need.base, need.height);
    return {
      ...comparison,
      cells: [need.cell ?? node.source.cells.demand],
      explain: () => {
        const sum = `${num(head)} − ${num(need.base)} = ${num(comparison.value)} m`;
        return {
          message: verdictOn(
            text(`${need.baseName.ja}からの有効水頭`, `The head above the ${need.baseName.en}`),
            comparison,
            'm',
          ),
          working: [
            headWorking(c, solution, node),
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
