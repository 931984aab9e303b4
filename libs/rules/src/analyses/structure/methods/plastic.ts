import { atMost, type Context, parameterSet } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { hoopStress } from '@pipeaudit/engine';
import { z } from 'zod';
import { MATERIAL_IDS } from '../../catalogue';
import { pressureIn, type Section, sectionOf, sizeSteps } from '../section';
import { n, N_MM2, step, type Worked } from '../steps';
import { type Calculated } from './method';

export const DESIGN_STRESS = parameterSet(
  'plastic.design-stress',
  MATERIAL_IDS,
  text('内圧に対する設計応力', 'Design stress under pressure'),
  'N/mm2',
  z.number().positive(),
);
export const MOST_DEFLECTION = parameterSet(
  'plastic.deflection',
  MATERIAL_IDS,
  text('許容たわみ率', 'Allowable deflection'),
  '%',
  z.number().positive(),
);

export const HOOP = text('内圧による円周方向応力', 'Hoop stress');
export const BENDING = text('曲げ応力', 'Bending stress');
export const DEFLECTION = text('たわみ率', 'Deflection');

export function underPressure(c: Context, pipe: Pipe): [Section, Worked] {
  return c.all(
    () => sectionOf(c, pipe),
    () => pressureIn(c, pipe),
  );
}

/** The thickness formula of 2.6.6(1), solved for the stress. */
export function plasticHoopStress(c: Context, pipe: Pipe): Calculated {
  const [section, pressure] = underPressure(c, pipe);
  const { outer, wall } = section;
  const stress = hoopStress(pressure.value, outer - wall, wall);
  const limit = DESIGN_STRESS(pipe.material!);
  return {
    comparison: atMost(stress, c.read(limit)),
    clause: c.clauseOf(limit),
    steps: () => [
      ...sizeSteps(section),
      ...pressure.steps(),
      step(
        HOOP,
        'σt',
        'Pi·(Dc − T)/(2T)',
        n`${pressure.value} × (${outer} − ${wall})/(2 × ${wall})`,
        stress,
        N_MM2,
      ),
    ],
  };
}
