import { atMost, NotChecked, num, parameterSet, type Rule } from '@pipeaudit/audit/kit';
import { type Analysis } from '@pipeaudit/audit/kit';
import { canonicalClass, type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from '../analyses/catalogue';
import { type Fitting } from '../analyses/fittings';
import { brokenNetwork, nodeAt } from '../analyses/graph';
import { highestStatic, knownStatic } from '../analyses/known-static';
import { askingOnce } from '../analyses/outcomes/ask-once';
import { measured, whicheverHolds } from '../analyses/outcomes/judge';
import { WATER_WEIGHT } from '../analyses/water';

const RATINGS = parameterSet(
  'rating.fitting',
  MATERIAL_IDS,
  text('異形管の種別ごとの最大使用静水頭', 'Highest static head of fittings, by class'),
  'm',
  z.array(z.strictObject({ pipeClass: z.string(), head: z.number().positive() })).min(1),
);

/** Weaker than every class that is rated, so their ratings say nothing for it. */
const LOW_PRESSURE = '低圧管';

const pipesById: Analysis<ReadonlyMap<string, Pipe>> = ({ design }) =>
  new Map(design.pipes.map((pipe) => [pipe.id, pipe]));

const rule: Rule<Fitting> = {
  id: 'hammer.fitting',
  title: text('異形管の最大使用静水頭', "Static head against a fitting's rating"),
  summary: text(
    '異形管の位置の静水頭が、その管種・種別の最大使用静水頭以下であること。',
    'The static head at a fitting is within the rating of its own material and class.',
  ),
  unit: 'm',
  subjects: ({ fittings }) => fittings.map((item) => ({ type: 'fitting', id: item.id, item })),
  evaluate(fitting, c) {
    if (c.given(fitting, 'kind') === 'valve') return undefined;
    const own = c.given(fitting, 'material');
    if (own && !c.find(RATINGS(own))) return undefined;
    const pipe = c.use(pipesById).get(c.need(fitting, 'pipe').pipe);
    if (!pipe) throw brokenNetwork([fitting.source.cells.pipe]);
    const material = own ?? c.need(pipe, 'material').material;
    const ratings = c.find(RATINGS(material));
    if (!ratings) return undefined;

    const ownClass = c.given(fitting, 'pipeClass');
    const named = ratings.filter(({ pipeClass }) => pipeClass === canonicalClass(ownClass ?? ''));
    const node = c.given(fitting, 'node') === undefined ? undefined : nodeAt(c, fitting, 'node');
    const pressure = (node && knownStatic(c, pipe, node)) ?? highestStatic(c, pipe);
    if (pressure.isLowerBound) c.doubt(c.missingTable('nodes', 'centreLevel'));
    const head = pressure.value / WATER_WEIGHT;
    // A strong pipe does not show that its fittings are strong, so with no class of its own a fitting may be of any.
    const comparison = whicheverHolds(
      (named.length > 0 ? named : ratings).map((each) => atMost(head, each.head)),
    );
    if (!comparison) throw c.missing(fitting, 'pipeClass');
    if (comparison.status === 'pass' && named.length === 0 && canonicalClass(ownClass ?? '') === LOW_PRESSURE)
      throw new NotChecked({
        reason: text(
          '低圧管の異形管には、最大使用静水頭の定めがありません。',
          'The standard gives no rating for a fitting of the low-pressure class.',
        ),
        remedy: text(
          `異形管の種別を「${ratings[0].pipeClass}」以上にしてください。`,
          `Use a fitting of class "${ratings[0].pipeClass}" or a stronger one.`,
        ),
        cells: [fitting.source.cells.pipeClass],
      });

    const cell = fitting.source.cells[ownClass ? 'pipeClass' : own ? 'material' : 'id'];
    return measured(comparison, { quantity: text('静水頭', 'The static head'), unit: 'm', cell }, () => {
      const stronger = ratings.find((each) => each.head >= head)?.pipeClass;
      return {
        working: [...pressure.working(), `P/w0 = ${num(head)} m`],
        remedy: stronger
          ? text(`異形管の種別を「${stronger}」にしてください。`, `Use a fitting of class "${stronger}".`)
          : text(
              `静水頭 ${num(head, 1)} m に使える材質の異形管にするか、減圧水槽などで静水頭を下げてください。`,
              `Use a fitting of a material rated for ${num(head, 1)} m, or lower the static head with a break-pressure tank.`,
            ),
      };
    });
  },
};

export const fitting = askingOnce(
  rule,
  text(
    '異形管には、直管とは別の最大使用静水頭があります。',
    'A fitting has a rating of its own, apart from that of its pipe.',
  ),
);
