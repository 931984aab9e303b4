import { type Analysis, numberParameter, parameter } from '@pipeaudit/audit/kit';
import { type Formula, FORMULAS, text } from '@pipeaudit/design';
import { z } from 'zod';
import { deliveryLevel, standardNodes } from './boundaries';
import { allowedC } from './c-value';
import { allowedDiameter } from './diameter';
import { type CaseName } from './flow-cases';
import { networkOf } from './network-model';
import { solveInUnits, type UnitSolution } from './unit-solution';

export const FORMS = Object.keys(FORMULAS) as Formula[];

export const FRICTION_FORM = parameter(
  'friction.form',
  text('ヘーゼン・ウィリアムス公式の定数', 'The constant of the Hazen-Williams form'),
  '',
  z.coerce.string().pipe(z.enum(FORMS)),
);

export const LEAST_OTHER_LOSSES = numberParameter(
  'other-losses.least',
  text(
    '摩擦損失水頭に加算するその他の損失の標準',
    'Other losses added as the standard, as a share of friction',
  ),
  '%',
);

/** The network solved unit by unit, with what the pack allows. It decides compliance. */
export const byStandard: Analysis<UnitSolution, CaseName> = (c, flowCase) => {
  const least = c.find(LEAST_OTHER_LOSSES);
  const network = networkOf(c, {
    form: c.read(FRICTION_FORM),
    nodes: () => standardNodes(c, flowCase),
    diameterOf: (pipe) => allowedDiameter(c, pipe),
    cOf: (pipe) => allowedC(c, pipe),
    leastLossFactor: least === undefined ? undefined : 1 + least / 100,
  });
  return solveInUnits(c, network, (tank) => deliveryLevel(c, tank, flowCase));
};
