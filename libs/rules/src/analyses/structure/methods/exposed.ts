// A pipe above ground carries no earth or traffic, so only its pressure is left to check.
import { atLeast, atMost, type Context } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { wallForStress } from '@pipeaudit/engine';
import { ALLOWABLE_STRESS, propertyValue, TEST_PRESSURE } from '../../material';
import { pressureIn, sectionOf, sizeSteps } from '../section';
import { given, n, N_MM2, step } from '../steps';
import { allowancesOf } from './allowances';
import { CURVE, STRAIN } from './combined';
import { type Calculated } from './method';

/** The irrigation formula for a flexible pipe, with no moment. */
export function thicknessForPressure(c: Context, pipe: Pipe): Calculated {
  const allowances = allowancesOf(c, pipe);
  const [section, pressure, stress] = c.all(
    () => sectionOf(c, pipe, allowances?.net),
    () => pressureIn(c, pipe),
    () => propertyValue(c, pipe, ALLOWABLE_STRESS),
  );
  const inner = section.outer - 2 * section.t;
  const t = wallForStress(pressure.value, inner, 0, 1, stress);
  const needed = allowances?.gross(t) ?? t;
  const [formula, numbers] = ['D·Pi/(2σa)', n`${inner} × ${pressure.value}/(2 × ${stress})`];
  return {
    comparison: atLeast(section.wall, needed),
    steps: () => [
      ...sizeSteps(section),
      ...pressure.steps(),
      given(text('内径', 'Inner diameter'), 'D', inner, 'mm'),
      given(ALLOWABLE_STRESS.title, 'σa', stress, N_MM2),
      step(
        text('必要管厚', 'Wall needed'),
        'Tn',
        allowances?.grossOf(formula, true) ?? formula,
        allowances?.grossOf(numbers) ?? numbers,
        needed,
        'mm',
      ),
    ],
  };
}

/** The combined-load curve of concrete and FRPM, at no external load. */
export function pressureAlone(c: Context, pipe: Pipe): Calculated {
  const [pressure, tested] = c.all(
    () => pressureIn(c, pipe),
    () => propertyValue(c, pipe, TEST_PRESSURE),
  );
  const { safety } = c.read(CURVE(pipe.material!));
  const Hc = tested * (c.find(STRAIN(pipe.material!))?.pressure ?? 1);
  return {
    comparison: atMost(pressure.value, Hc / safety),
    steps: () => [
      step(text('許容内圧', 'Allowable pressure'), 'Hp', 'Hc/S', n`${Hc}/${safety}`, Hc / safety, 'MPa'),
      ...pressure.steps(),
    ],
  };
}
