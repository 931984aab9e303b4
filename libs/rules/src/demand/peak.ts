import { type Context, eachNode, exceeds, notApplicable, NotChecked } from '@pipeaudit/audit/kit';
import { type Outcome, roundUp, type Rule, wholeDesign } from '@pipeaudit/audit/kit';
import { fromSi, lastDigitOf, type Node, rowsOf, significant, type Text, text } from '@pipeaudit/design';
import { nodeAt } from '../analyses/graph';
import { declared, sentences } from '../analyses/outcomes/judge';
import { STILL } from '../analyses/routes';
import { listOf } from '../analyses/sewer/wording';
import { ALLOWANCE, roundingDown, SLIP_REMEDY, slipsIn, sum, wordsOfSlip } from './printed-peaks';
import { litres, peakDemandOf, usesByNode, type WaterUse } from './water-uses';

/** In m³/s. A demand typed as 0.01, or as 0, is not taken to be rounded more coarsely than to a litre. */
const COARSEST_DIGIT = 0.001;
const MOST_STEPS = 20;
const MOST_SLIPS = 3;

const CONVEYANCE = notApplicable(
  text(
    '送水系の流量は時間最大給水量によらないため、給水量の算定は照査しません。',
    'A conveyance line is not sized for the peak hour, so its demand is not worked out here.',
  ),
);
const SUBMIT = text(
  '給水量算定のシートに、人数・頭数、原単位と時間係数を記入してください。別の計算書で確認済みであれば、設計条件の「給水量の別途算定」を「済」としてください。',
  'Enter the people, the stock, their unit demands and the peak factor on the Water uses sheet. If a separate study gives them, set "Separate demand study" to done.',
);

function wordsOf(stated: number, needed: number, status: Outcome['status']): Text {
  const [has, wants] = [stated, needed].map((flow) => `${litres(flow)} L/s`);
  if (status === 'pass' && stated > needed * (1 + ALLOWANCE))
    return text(
      `流出量 ${has} は時間最大給水量 ${wants} を切り上げた値です。`,
      `The demand of ${has} is the peak hourly demand of ${wants}, rounded up.`,
    );
  if (status === 'pass')
    return text(
      `流出量 ${has} は時間最大給水量 ${wants} と合っています。`,
      `The demand of ${has} agrees with the peak hourly demand of ${wants}.`,
    );
  if (stated > needed)
    return text(
      `流出量 ${has} は時間最大給水量 ${wants} より大きく、過大な設計になるおそれがあります。`,
      `The demand of ${has} is above the peak hourly demand of ${wants}, which may oversize the pipes.`,
    );
  const rounding =
    status === 'advisory' ? text('差は端数処理の範囲です。', ' Rounding can explain that.') : undefined;
  return text(
    `流出量 ${has} は時間最大給水量 ${wants} を下回っています。${rounding?.ja ?? ''}`,
    `The demand of ${has} is below the peak hourly demand of ${wants}.${rounding?.en ?? ''}`,
  );
}

function compared(c: Context, nodes: readonly Node[], uses: readonly WaterUse[]): Outcome {
  const peaks = c.each(uses, (use) => peakDemandOf(c, use));
  const demands = c.each(nodes, (node) => Math.max(0, c.given(node, 'demand') ?? 0));
  const slips = slipsIn(c, peaks);
  const [stated, product] = [sum(demands), sum(peaks.map(({ flow }) => flow))];
  // A larger printed value may hold a factor that the sheet does not show, and the pipes must carry it.
  const needed = product + sum(slips.map(({ printed, flow }) => Math.max(0, printed - flow)));
  const digitOf = (flow: number): number =>
    flow && Math.min(lastDigitOf(significant(flow, 9)), COARSEST_DIGIT);
  // A demand may be rounded to the nearest digit, or up to the next one.
  const rounding = sum(demands.map((flow) => roundingDown(flow, digitOf(flow))));
  const isShort = (by: number): boolean => exceeds(needed * (1 - ALLOWANCE), stated + by);
  const isOver = exceeds(stated - sum(demands.map(digitOf)), needed * (1 + ALLOWANCE));
  const own = isShort(rounding) ? 'fail' : isShort(0) || isOver ? 'advisory' : 'pass';
  const isUnderstated = slips.some(({ printed, flow }) => printed < flow);
  const demandRemedy = (): Text =>
    isOver
      ? text(
          '同時使用水量など、大きい値とした根拠を示すか、流出量を見直してください。',
          'Give the grounds for the larger value, such as simultaneous use, or review the demand.',
        )
      : text(
          `流出量${nodes.length > 1 ? 'の合計' : ''}を ${roundUp(needed, 5)} m³/s 以上として水理計算をやり直してください。`,
          `Recalculate the hydraulics with a ${nodes.length > 1 ? 'total ' : ''}demand of at least ${roundUp(needed, 5)} m³/s.`,
        );
  return {
    status: isUnderstated ? 'fail' : own === 'pass' && slips.length > 0 ? 'advisory' : own,
    value: fromSi(stated, 'L/s'),
    limit: fromSi(needed, 'L/s'),
    bound: 'equal',
    cells: [...slips.map(({ cell }) => cell), nodes.map(({ source }) => source.cells.demand).find(Boolean)],
    explain: () => ({
      message: sentences(...slips.slice(0, MOST_SLIPS).map(wordsOfSlip), wordsOf(stated, needed, own)),
      working: [
        ...peaks.slice(0, MOST_STEPS).map(({ working }) => working()),
        text(
          `時間最大給水量の合計 = ${litres(product)} L/s`,
          `Peak hourly demand in all = ${litres(product)} L/s`,
        ),
        needed > product
          ? text(
              `記載値の方が大きい行は記載値を用いて ${litres(needed)} L/s`,
              `With the printed values where they are larger: ${litres(needed)} L/s`,
            )
          : undefined,
      ],
      remedy: sentences(
        slips.length > 0 && SLIP_REMEDY,
        (own !== 'pass' || slips.length === 0) && demandRemedy(),
      ),
    }),
  };
}

/** What the rows of single nodes leave open: the total, and the nodes that have no row. */
function ofTheRest(c: Context): Outcome | undefined {
  const { conditions, nodes } = c.design;
  const byNode = c.use(usesByNode);
  const uses = [...byNode.values()].flat();
  c.each(uses, (use) => use.node === undefined || nodeAt(c, use, 'node'));
  const study = c.given(conditions, 'demandStudy');
  if (study === 'not-done')
    return declared('fail', conditions, 'demandStudy', () => ({
      message: text(
        '時間最大給水量の算定が済んでいません。',
        'The peak hourly demands have not been worked out.',
      ),
      working: [text('給水量の別途算定 = 未', 'Separate demand study = not done')],
      remedy: SUBMIT,
    }));
  if (byNode.has(undefined)) {
    if (nodes.every(({ demand }) => demand === undefined)) throw c.missingTable('nodes', 'demand');
    return compared(c, nodes, uses);
  }
  const without =
    uses.length > 0 &&
    nodes.filter((node) => !byNode.has(node.id) && (c.readable(node, 'demand').demand ?? 0) > STILL);
  if (without && without.length === 0) return undefined;
  if (study === 'done')
    return declared('pass', conditions, 'demandStudy', () => ({
      message: text(
        '時間最大給水量は別途算定済みと記載されています。',
        'The design states that a separate study gives the peak hourly demands.',
      ),
    }));
  if (c.given(conditions, 'system') === 'conveyance') return CONVEYANCE;
  const named = without && listOf(without.map(({ id }) => id));
  throw new NotChecked({
    reason: text(
      `${named ? `節点 ${named.ja} の` : ''}流出量の根拠となる時間最大給水量の算定が見当たりません。`,
      `We found no calculation of the peak hourly demand${named ? ` at ${named.en}` : 's that the pipes are sized for'}.`,
    ),
    remedy: SUBMIT,
    cells: (without || []).slice(0, 6).map(({ source }) => source.cells.demand),
  });
}

export const peak: Rule<Node | undefined> = {
  id: 'demand.peak',
  title: text('時間最大給水量', 'Peak hourly demand'),
  summary: text(
    '節点の流出量が、設計者の人数・頭数、原単位と時間係数から求めた時間最大給水量を下回らないこと。大きすぎる場合と、端数処理によるわずかな不足は助言。設計者が記載した時間最大給水量も検算する。',
    "A node's demand is no less than the designer's own people, stock, unit demands and peak factor give. A larger one is an advisory, and so is a small shortfall that rounding explains. The designer's printed peak demands are audited too.",
  ),
  unit: 'L/s',
  subjects: (design) => [
    ...(rowsOf(design, 'waterUses').length > 0 ? eachNode(design) : []),
    ...wholeDesign(),
  ],
  evaluate(node, c) {
    if (!node) return ofTheRest(c);
    // The finding on the whole design reports a sheet that cannot be read.
    const byNode = c.otherwise(
      () => c.use(usesByNode),
      () => undefined,
    );
    const uses = byNode?.get(node.id);
    if (!uses) return undefined;
    c.need(node, 'demand');
    const outcome = compared(c, [node], uses);
    // The rows that name no node are shared among the nodes, so each may take more than its own rows give.
    return byNode!.has(undefined) && outcome.value! > outcome.limit! ? undefined : outcome;
  },
};
