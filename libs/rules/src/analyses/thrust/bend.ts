// The shape of a bend, and the parts into which it resolves the thrust.
import { type Context, num } from '@pipeaudit/audit/kit';
import { type Text, text } from '@pipeaudit/design';
import { compoundAngle, resolveCompoundBend, resolveVerticalBend } from '@pipeaudit/engine';
import { type Fitting } from '../fittings';
import { inconsistent } from './own-pipe';

/** The parts of a thrust, in kN. The level part is `sideways` across the line and `along` it, at right angles. */
export interface Parts {
  horizontal: number;
  sideways: number;
  along: number;
  /** Negative when it presses down. */
  upward: number;
}

export interface Bend {
  /** In degrees, in the plane of the bend. */
  angle: number;
  /** How the angle was found, where it is not simply stated. */
  working?: string;
  resolve(P: number): Parts & { working: () => (Text | string)[] };
}

/** In degrees. Slopes are rounded, and the joints take up a little. */
const SLOPE_ALLOWANCE = 1;

export function levelParts(P: number, isSideways: boolean): Parts {
  return { horizontal: P, sideways: isSideways ? P : 0, along: isSideways ? 0 : P, upward: 0 };
}

const NOT_IN_ONE_PLANE = text(
  '傾斜角と平面角によると、この曲管は水平と鉛直の両方に曲がっています。種別は合成曲管です。',
  'By its slopes and its angle in plan, this bend turns both sideways and up or down. Its kind is a compound bend.',
);

function horizontalBend(c: Context, fitting: Fitting): Bend {
  const { angle } = c.need(fitting, 'angle');
  const { approachSlope, exitSlope } = fitting;
  if (Math.abs((approachSlope ?? 0) - (exitSlope ?? approachSlope ?? 0)) > SLOPE_ALLOWANCE)
    throw inconsistent(fitting, ['kind', 'exitSlope'], NOT_IN_ONE_PLANE);
  return { angle, resolve: (P) => ({ ...levelParts(P, true), working: () => [] }) };
}

function verticalBend(c: Context, fitting: Fitting): Bend {
  const { angle, approachSlope: slope } = c.need(fitting, 'angle', 'approachSlope');
  const turn = fitting.kind === 'crest-bend' ? -angle : angle;
  if ((fitting.planAngle ?? 0) > SLOPE_ALLOWANCE)
    throw inconsistent(fitting, ['kind', 'planAngle'], NOT_IN_ONE_PLANE);
  if (Math.abs(slope + turn) > 90) {
    throw inconsistent(
      fitting,
      ['approachSlope', 'angle'],
      text(
        'この傾斜角と曲がり角度では、管が鉛直を越えて折り返します。',
        'With this slope and angle the pipe would turn back past the vertical.',
      ),
    );
  }
  return {
    angle,
    resolve(P) {
      const { horizontal, upward } = resolveVerticalBend(P, slope, turn);
      const mean = num(Math.abs(slope + turn / 2));
      const working = (): string[] => [
        `Ph = P·sin ${mean}° = ${num(horizontal, 2)} kN, Pv = P·cos ${mean}° = ${num(Math.abs(upward), 2)} kN`,
      ];
      return { ...levelParts(horizontal, false), upward, working };
    },
  };
}

/** Where both the bend angle and the angle in plan are given, the one that makes the sharper bend is used. */
function compoundBend(c: Context, fitting: Fitting): Bend {
  const [{ approachSlope: before, exitSlope: after }, plan, stated] = c.all(
    () => c.need(fitting, 'approachSlope', 'exitSlope'),
    () => c.given(fitting, 'planAngle'),
    () => (fitting.planAngle === undefined ? c.need(fitting, 'angle').angle : c.given(fitting, 'angle')),
  );
  const least = compoundAngle(plan ?? 0, before, after);
  const most = compoundAngle(180, before, after);
  if (
    stated !== undefined &&
    ((plan === undefined && stated < least - SLOPE_ALLOWANCE) || stated > most + SLOPE_ALLOWANCE)
  ) {
    throw inconsistent(
      fitting,
      ['angle', 'approachSlope', 'exitSlope'],
      text(
        'この曲がり角度では、始点側と終点側の傾斜角をつなげません。',
        'No bend of this angle can join pipes with these two slopes.',
      ),
    );
  }
  const angle = Math.min(most, Math.max(stated ?? 0, least));
  return {
    angle,
    working:
      angle === stated
        ? undefined
        : `θ = cos⁻¹(cos β1·cos β2·cos α + sin β1·sin β2) = ${num(angle, 2)}° (α = ${plan ?? 0}°, β1 = ${before}°, β2 = ${after}°)`,
    resolve(P) {
      const parts = resolveCompoundBend(P, angle, before, after);
      const horizontal = Math.hypot(parts.sideways, parts.along);
      const [Ph, across, along] = [horizontal, parts.sideways, parts.along].map(
        (part) => `${num(part, 2)} kN`,
      );
      const working = (): (Text | string)[] => [
        `Pv = P·|sin β1 − sin β2|/(2·sin(θ/2)) = ${num(P, 2)} × |sin ${before}° − sin ${after}°|/(2 × sin(${num(angle, 2)}°/2)) = ${num(Math.abs(parts.upward), 2)} kN`,
        text(
          `Ph = √(P² − Pv²) = ${Ph}（管軸直角方向 ${across}、管軸方向 ${along}）`,
          `Ph = √(P² − Pv²) = ${Ph} (${across} across the line, ${along} along it)`,
        ),
      ];
      return { ...parts, horizontal, working };
    },
  };
}

export function bendOf(c: Context, fitting: Fitting): Bend {
  if (fitting.kind === 'compound-bend') return compoundBend(c, fitting);
  return (fitting.kind === 'horizontal-bend' ? horizontalBend : verticalBend)(c, fitting);
}

/** Whether the line turns down at the fitting, so that the thrust lifts it, or turns up, so that it presses down. */
export function shapeInSection(c: Context, fitting: Fitting): 'crest' | 'sag' | undefined {
  const { kind } = c.need(fitting, 'kind');
  if (kind !== 'compound-bend')
    return kind === 'crest-bend' ? 'crest' : kind === 'sag-bend' ? 'sag' : undefined;
  const { approachSlope, exitSlope } = c.need(fitting, 'approachSlope', 'exitSlope');
  return approachSlope === exitSlope ? undefined : approachSlope > exitSlope ? 'crest' : 'sag';
}
