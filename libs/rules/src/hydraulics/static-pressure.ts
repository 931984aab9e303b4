import {
  atMost,
  numberParameter,
  inequality,
  mpa,
  notApplicable,
  num,
  roundUp,
  type Rule,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { type Node, text, toSi } from '@pipeaudit/design';
import { centreLevelOf } from '../analyses/levels';
import { staticLevelAt } from '../analyses/static-level';
import { WATER_WEIGHT } from '../analyses/water';
import { eachOutlet, isCalledConveyance, mayBeServicePoint, unclearSystem } from './outlets';

const MOST = numberParameter(
  'service.most-static-pressure',
  text('給水管分岐点の最大静水圧', 'Highest static pressure where a service branches off'),
  'MPa',
);

const NO_SERVICE = notApplicable(
  text('配水管からの給水管の分岐点ではありません。', 'No service branches off a distribution main here.'),
);

export const staticPressure: Rule<Node> = {
  id: 'hydraulics.static-pressure',
  title: text('給水管分岐点の静水圧', 'Static pressure at a service'),
  summary: text(
    '配水管から給水管が分岐する箇所の静水圧が上限以下であること。',
    'Where a service branches off a distribution main, the static pressure is within the limit.',
  ),
  unit: 'MPa',
  subjects: (design) => eachOutlet(design),
  evaluate(node, c) {
    if (!mayBeServicePoint(c, node)) return NO_SERVICE;
    const [level, staticLevel] = c.all(
      () => centreLevelOf(c, node),
      () => staticLevelAt(c, node),
    );
    const comparison = atMost(mpa(WATER_WEIGHT * (staticLevel - level)), c.read(MOST));
    if (isCalledConveyance(c)) {
      if (comparison.status === 'pass') return NO_SERVICE;
      const [has, most] = [num(comparison.value), comparison.limit];
      throw unclearSystem(
        c,
        node,
        text(
          `静水圧 ${has} MPa は上限 ${most} MPa を超えます`,
          `its static pressure of ${has} MPa is above the limit of ${most} MPa`,
        ),
      );
    }
    const sum = `${mpa(WATER_WEIGHT)} × (${num(staticLevel)} − ${num(level)}) = ${num(comparison.value)} MPa`;
    const excess = roundUp(toSi(comparison.value - comparison.limit, 'MPa') / WATER_WEIGHT, 2);
    return {
      ...comparison,
      explain: () => ({
        message: verdictOn(text('静水圧', 'The static pressure'), comparison, 'MPa'),
        working: [
          text(
            `静水圧 = w0 ×（静水位 − 管中心高）= ${sum}`,
            `Static pressure = w0 × (static level − pipe centre) = ${sum}`,
          ),
          inequality(comparison, 'MPa'),
        ],
        remedy: text(
          `上流に減圧弁か減圧水槽を設け、静水位を ${excess} m 以上下げてください。`,
          `Lower the static level by at least ${excess} m with a reducing valve or a break-pressure tank upstream.`,
        ),
      }),
    };
  },
};
