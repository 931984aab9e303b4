import { atMost, isBlank, num, type Rule } from '@pipeaudit/audit/kit';
import { type Node, text } from '@pipeaudit/design';
import { byStandard } from '../analyses/by-standard';
import { arrivalWorking } from '../analyses/outcomes/head-working';
import { measured } from '../analyses/outcomes/judge';
import { attemptOrStop } from '../analyses/unreadable';
import { eachOutlet } from './outlets';

export const spareHead: Rule<Node> = {
  id: 'hydraulics.spare-head',
  title: text('最高余裕高さ', 'Highest spare head'),
  summary: text(
    '設計で最高余裕高さを定めている場合、設計流量時の流出点の有効水頭がそれを超えれば助言。',
    'Where the design sets a highest spare head, an advisory for an outlet whose head above the ground exceeds it at the design flow.',
  ),
  unit: 'm',
  subjects: (design) => (isBlank(design.conditions, 'maxSpareHead') ? [] : eachOutlet(design)),
  evaluate(node, c) {
    if (c.given(node, 'fixedHead') !== undefined) return undefined;
    const { conditions } = c.design;
    const { maxSpareHead } = c.need(conditions, 'maxSpareHead');
    // `hydraulics.required-head` asks for whatever is missing here.
    const known = attemptOrStop(c, () => ({
      ground: c.need(node, 'groundLevel').groundLevel,
      solution: c.use(byStandard, undefined),
    }));
    if (!known || known.solution.isShutOff(node)) return undefined;
    const { ground, solution } = known;
    const head = solution.head(node);
    const comparison = atMost(head - ground, maxSpareHead, 'advisory');
    const measure = {
      quantity: text('有効水頭', 'The head above the ground'),
      unit: 'm',
      cell: node.source.cells[node.head === undefined ? 'groundLevel' : 'head'],
    };
    return measured(comparison, measure, () => {
      const sum = `${num(head)} − ${num(ground)} = ${num(comparison.value)} m`;
      const excess = num(comparison.value - maxSpareHead, 2);
      return {
        note: text(
          '上限は、設計で定めた最高余裕高さです。',
          "The maximum is the design's own highest spare head.",
        ),
        working: [
          arrivalWorking(c, solution, node),
          text(`有効水頭 = 動水位 − 地盤高 = ${sum}`, `Available = head − ground level = ${sum}`),
        ],
        remedy: text(
          `水頭が ${excess} m 余っています。上流の管径を小さくできないか、減圧が必要ないかを検討してください。`,
          `It has ${excess} m too much. See whether a pipe upstream can be smaller, or whether the pressure should be reduced.`,
        ),
      };
    });
  },
};
