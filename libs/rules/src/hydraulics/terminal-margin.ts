import {
  atLeast,
  type Context,
  exceeds,
  inequality,
  notApplicable,
  num,
  numberParameter,
  parameter,
  type Rule,
  severity,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { type Node, type System, SYSTEMS, text } from '@pipeaudit/design';
import { z } from 'zod';
import { byStandard } from '../analyses/by-standard';
import { arrivalWorking } from '../analyses/outcomes/head-working';
import { sentences } from '../analyses/outcomes/judge';
import { needSupply } from '../analyses/shut-off';
import { headRemedy } from './enlargement';
import { eachOutletOrTank, isOutlet, needAt } from './outlets';

const SYSTEM_IDS = Object.keys(SYSTEMS) as System[];

const SHARE = numberParameter(
  'terminal-margin.share',
  text('損失水頭に対する末端余裕水頭の割合', 'Terminal margin, as a share of the loss'),
  '%',
);
const OF = parameter(
  'terminal-margin.of',
  text('末端余裕水頭の基準とする損失', 'The loss that the margin is a share of'),
  '',
  z.enum(['friction', 'total']),
);
const FOR_SYSTEMS = parameter(
  'terminal-margin.systems',
  text('末端余裕水頭の割合を適用する系統', 'The systems that the share applies to'),
  '',
  z.array(z.enum(SYSTEM_IDS)),
);
const AT_TANKS = parameter(
  'terminal-margin.at-tanks',
  text('末端余裕水頭を水槽にも適用するか', 'Whether the margin applies at a tank'),
  '',
  z.boolean(),
);
const ADVISED_ELSEWHERE = parameter(
  'terminal-margin.advised-elsewhere',
  text(
    'その他の系統にも同じ割合を目安として助言するか',
    'Whether the same share is advised for the other systems',
  ),
  '',
  z.boolean(),
);
const SHORTFALL = parameter(
  'terminal-margin.shortfall',
  text('末端余裕水頭が足りない場合の判定', 'What a shortfall of the margin is'),
  '',
  severity,
);

const AS_A_GUIDE = text(
  'この系統の余裕水頭は、望ましいとされるだけで数値の規定がないため、送水系の割合を目安としました。',
  'For this system a margin is only called desirable, with no value, so the share for conveyance is taken as a guide.',
);

/** A unit that ends at a tank is conveyance, whatever the scheme as a whole is called. */
function shareApplies(c: Context, node: Node): boolean {
  const systems = c.read(FOR_SYSTEMS);
  if (node.fixedHead !== undefined) return systems.includes('conveyance');
  return (
    SYSTEM_IDS.every((system) => systems.includes(system)) ||
    systems.includes(c.need(c.design.conditions, 'system').system)
  );
}

export const terminalMargin: Rule<Node> = {
  id: 'hydraulics.terminal-margin',
  title: text('末端余裕水頭', 'Terminal margin'),
  summary: text(
    '末端で、必要水頭に加えて途中の損失水頭の一定割合（または地区で定めた値）の余裕があること。',
    "Beyond its required head, a terminal outlet has a share of the loss on the way to spare, or the district's own margin.",
  ),
  unit: 'm',
  subjects: eachOutletOrTank,
  evaluate(node, c) {
    if (!isOutlet(c, node)) return undefined;
    const stated = c.given(c.design.conditions, 'headMargin');
    const isExempt = node.fixedHead !== undefined && c.find(AT_TANKS) === false;
    if (stated === undefined && isExempt) {
      return notApplicable(
        text(
          'この基準の余裕水頭は給水栓に対するもので、水槽には適用しません。',
          "This standard's margin is for hydrants, not for tanks.",
        ),
      );
    }
    const isGuide = stated === undefined && !shareApplies(c, node);
    if (isGuide && !c.find(ADVISED_ELSEWHERE)) {
      return notApplicable(
        text(
          'この系統には余裕水頭の数値の規定がなく、設計にも記入がありません。',
          'The standard gives this system no value for the margin, and the design states none.',
        ),
      );
    }
    const solution = c.use(byStandard, undefined);
    needSupply(solution, node);
    const { routes } = solution.cut;
    const i = solution.arrivalAt(node);
    if (routes.feedsOthers[i])
      return notApplicable(text('末端の流出点ではありません。', 'It is not a terminal outlet.'));

    const need = needAt(c, node, undefined);
    const friction = stated === undefined && c.read(OF) === 'friction';
    const loss = routes[friction ? 'friction' : 'loss'][i];
    const share = stated === undefined ? c.read(SHARE) : 0;
    const head = solution.arrivingHead(node);
    // Where the required head itself is lacking, its own rule says so.
    if (isGuide && exceeds(need.height, head - need.base)) return undefined;
    const comparison = atLeast(
      head - need.base - need.height,
      stated ?? (loss * share) / 100,
      isExempt || isGuide ? 'advisory' : c.read(SHORTFALL),
    );
    const spare = `${num(head)} − ${num(need.base)} − ${num(need.height)} = ${num(comparison.value)} m`;
    const wanted = `${share}% × ${num(loss)} = ${num(comparison.limit)} m`;
    return {
      ...comparison,
      clause: isGuide ? c.clauseOf(ADVISED_ELSEWHERE) : undefined,
      cells: [need.cell ?? node.source.cells.demand],
      explain: () => ({
        message: sentences(
          verdictOn(text('末端の余裕水頭', 'The spare head'), comparison, 'm'),
          isGuide && AS_A_GUIDE,
        ),
        working: [
          arrivalWorking(c, solution, node),
          text(
            `余裕 = 動水位 − ${need.baseName.ja} − 必要水頭 = ${spare}`,
            `Spare = head − ${need.baseName.en} − required head = ${spare}`,
          ),
          stated === undefined
            ? text(
                `必要な余裕 = ${friction ? '摩擦' : '全'}損失水頭の ${wanted}`,
                `Margin, of the ${friction ? 'friction' : 'total'} loss = ${wanted}`,
              )
            : text(
                `必要な余裕 = 地区で定めた値 ${num(stated)} m`,
                `Margin stated for the district = ${num(stated)} m`,
              ),
          inequality(comparison, 'm'),
        ],
        remedy: () =>
          headRemedy(
            c,
            node,
            undefined,
            comparison.limit - comparison.value,
            (changed) => terminalMargin.evaluate(node, changed)?.status === 'pass',
          ),
      }),
    };
  },
};
