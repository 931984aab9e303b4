// The designer's own pressures, where they are higher than what the levels and the standard give.
import { type Context, exceeds, mpa } from '@pipeaudit/audit/kit';
import { type Pipe, type Text, text } from '@pipeaudit/design';
import { type EmpiricalRule } from './empirical-hammer';
import { statedPointOf } from './levels';
import { type DesignPressure, inMpa, statedStep, totalStep } from './pressure-parts';
import { staticLevelOf } from './static-level';
import { attemptOrDoubt } from './unreadable';
import { WATER_WEIGHT } from './water';

type Key = 'staticPressure' | 'hammer' | 'designPressure';

/** What rounded levels and a rounded weight of water can explain. */
const ROUNDING = 0.02;

/**
 * In Pa, and by magnitude, as the arithmetic is audited. One that cannot be read might be the highest, so a check
 * can then fail but not pass.
 */
export function ownPressure(c: Context, pipe: Pipe, key: Key): number | undefined {
  const stated = attemptOrDoubt(c, () => c.given(pipe, key));
  return stated && Math.abs(stated);
}

function isClearlyAbove(pipe: Pipe, key: Key, ours: number): boolean {
  const halfDigit = (pipe.source.steps?.[key] ?? 0) / 2;
  return exceeds(Math.abs(pipe[key] ?? 0), ours * (1 + ROUNDING) + halfDigit);
}

/**
 * In Pa: how much more static pressure the designer states than the levels give. A pipe may dip between its
 * nodes, and the stated pressure is then all that shows it.
 */
function dipOf(c: Context, pipe: Pipe): number {
  const stated = ownPressure(c, pipe, 'staticPressure');
  if (stated === undefined) return 0;
  const ours = Math.max(0, WATER_WEIGHT * (staticLevelOf(c, pipe) - statedPointOf(c, pipe).level));
  return isClearlyAbove(pipe, 'staticPressure', ours) ? stated - ours : 0;
}

/** With a new base or hammer. `steps` go before the last step of the working, which is the sum. */
function changed(
  ours: DesignPressure,
  parts: Partial<DesignPressure>,
  steps: () => (Text | undefined)[],
): DesignPressure {
  const { base, hammer } = { ...ours, ...parts };
  return {
    ...ours,
    ...parts,
    total: base + hammer,
    governing: undefined,
    working: () =>
      [...ours.working().slice(0, -1), ...steps(), totalStep(base, hammer)].filter(
        (step) => step !== undefined,
      ),
  };
}

/** A base pressure at the bottom of the dip, if that raises it. It stops at the stated static pressure. */
export function baseInDip(
  c: Context,
  pipe: Pipe,
  atNode: number,
): { base: number; step: () => Text } | undefined {
  const dip = dipOf(c, pipe);
  const own = Math.abs(pipe.staticPressure ?? 0);
  const base = Math.min(atNode + dip, own);
  if (base <= atNode) return undefined;
  const step = (): Text => {
    const [stated, more, raised] = [own, dip, base].map(inMpa);
    return text(
      `設計者の静水圧 ${stated} は標高から求めた値より ${more} 高いため、P = ${raised}`,
      `The designer's static pressure of ${stated} is ${more} more than the levels give, so P = ${raised}`,
    );
  };
  return { base, step };
}

export function withDip(c: Context, pipe: Pipe, ours: DesignPressure, rule: EmpiricalRule): DesignPressure {
  const inDip = baseInDip(c, pipe, ours.base);
  if (!inDip) return ours;
  const { base, step } = inDip;
  const empirical = rule.hammer?.(base);
  const parts = {
    base,
    hammer: Math.max(ours.hammer, empirical ?? 0),
    empirical,
    static: Math.abs(pipe.staticPressure!),
  };
  return changed(ours, parts, () => [step(), rule.working?.(base)]);
}

/** With no less than the designer's hammer and design pressure. */
export function withOwnHammer(c: Context, pipe: Pipe, ours: DesignPressure): DesignPressure {
  const [stated, total] = [ownPressure(c, pipe, 'hammer'), ownPressure(c, pipe, 'designPressure')];
  const hammer = Math.max(stated ?? 0, (total ?? 0) - ours.base);
  if (!exceeds(mpa(hammer), mpa(ours.hammer))) return ours;
  return changed(ours, { hammer }, () => [
    hammer === stated
      ? statedStep(text('水撃圧', 'hammer'), stated)
      : statedStep(text('設計水圧', 'design pressure'), total),
  ]);
}

/**
 * At a pipe's other end. The designer's numbers belong to the point where we have `there`. If their hammer is
 * clearly above ours, it comes from a calculation of their own, and is taken to act all along the pipe.
 */
export function withOwnHammerElsewhere(
  c: Context,
  pipe: Pipe,
  ours: DesignPressure,
  there: DesignPressure,
): DesignPressure {
  const { hammer } = withOwnHammer(c, pipe, there);
  const isOwn =
    isClearlyAbove(pipe, 'hammer', there.hammer) || isClearlyAbove(pipe, 'designPressure', there.total);
  if (!isOwn || hammer <= ours.hammer) return ours;
  return changed(ours, { hammer }, () => [statedStep(text('水撃圧', 'hammer'), hammer)]);
}
