import { type Context, mpa, type NotChecked, num } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, type Text, text } from '@pipeaudit/design';
import { type EmpiricalRule, empiricalRuleOf, gravityRuleOf } from './empirical-hammer';
import { standsAlone } from './graph';
import { type KnownStatic, knownStatic } from './known-static';
import { type DesignPressure, inMpa, statedStep, totalStep } from './pressure-parts';
import { isPumpedPipe } from './pumped';
import { scenariosOf } from './surge/scenarios';
import { attemptOrDoubt } from './unreadable';

const AS_STATED = text(
  '標高と設計条件から設計水圧を求められない管は、設計者の水撃圧・設計水圧を用いました。経験則を適用できる場合は、大きい方によります。',
  "Where the levels and conditions do not give a pipe's design pressure, the designer's hammer and design pressure are used, or the empirical rule's if it applies and is higher.",
);

/** The pipe's rule of thumb. With the supply unknown it is that of gravity, and `unsure` asks for the supply. */
function ruleFor(c: Context, pipe: Pipe): { rule?: EmpiricalRule; unsure?: NotChecked } {
  return c.otherwise(
    () => ({ rule: empiricalRuleOf(c, pipe) }),
    (unsure) => {
      if (!unsure.isForBlanks) throw unsure;
      return { rule: gravityRuleOf(c), unsure };
    },
  );
}

/** The pressure that the hammer is added to. A running pressure is known only from the designer's own sum. */
function baseOf(c: Context, pipe: Pipe, rule?: EmpiricalRule, only?: Node): KnownStatic | undefined {
  const running = rule?.base === 'running';
  const still = knownStatic(c, pipe, only);
  const [total, hammer] = [c.given(pipe, 'designPressure'), c.given(pipe, 'hammer')];
  if (total === undefined || hammer === undefined || (!running && still && !still.isLowerBound)) {
    // While a pump runs, the pressure is above the static pressure, which is then only a lower bound.
    return still && running && attemptOrDoubt(c, () => isPumpedPipe(c, pipe))
      ? { ...still, isLowerBound: true }
      : still;
  }
  const value = Math.max(total - hammer, running ? 0 : (still?.value ?? 0));
  const sum = `${num(mpa(total))} − ${num(mpa(hammer))} = ${inMpa(total - hammer)}`;
  const step = text(`設計者の設計水圧 − 水撃圧 = ${sum}`, `The designer's design pressure − hammer = ${sum}`);
  return { value, isLowerBound: false, working: () => [step, ...(running ? [] : (still?.working() ?? []))] };
}

/**
 * The designer's pressures may replace blank inputs, but not unreadable ones. A scenario cannot be simulated
 * without the levels, so if there is one the answer is in doubt.
 */
function admit(c: Context, why: NotChecked): void {
  if (!why.isForBlanks) throw why;
  if (scenariosOf(c.design).size > 0) c.doubt(why);
}

/**
 * What the standard's rule of thumb alone asks of a pipe, on the pressure that the designer starts from.
 * `why` says what kept the levels from giving it.
 */
export function pressureByRule(c: Context, pipe: Pipe, why: NotChecked, only?: Node): DesignPressure {
  admit(c, why);
  const { rule, unsure } = ruleFor(c, pipe);
  const known = baseOf(c, pipe, rule, only);
  if (!known) throw standsAlone(pipe) ? c.missing(pipe, 'staticPressure') : why;
  if (!rule?.hammer) throw unsure ?? why;
  const { value: base } = known;
  // An open line's hammer rests on its running pressure, which is below the static one. A hammer calculated
  // from the static pressure could therefore fail a sound design.
  if (rule.base === 'running' && (pipe.designPressure === undefined || pipe.hammer === undefined)) throw why;
  if (known.isLowerBound) c.doubt(why);
  if (unsure) c.doubt(unsure);
  const hammer = rule.hammer(base);
  const working = (): Text[] => [...known.working(), rule.working!(base), totalStep(base, hammer)];
  return { base, hammer, total: base + hammer, static: base, empirical: hammer, working };
}

/** The design pressure from what the designer states, and no less than the rule of thumb where that is known. */
export function pressureByDesigner(c: Context, pipe: Pipe, why: NotChecked): DesignPressure {
  admit(c, why);
  const { rule, unsure } = ruleFor(c, pipe);
  const known = baseOf(c, pipe, rule);
  const [total, stated] = [c.given(pipe, 'designPressure'), c.given(pipe, 'hammer')];
  const base = known?.value ?? total;
  if (base === undefined) throw standsAlone(pipe) ? c.missing(pipe, 'designPressure') : why;
  const empirical = known && rule?.hammer?.(base);
  if (total === undefined && stated === undefined) {
    if (empirical === undefined) throw standsAlone(pipe) ? (unsure ?? c.missing(pipe, 'hammer')) : why;
    if (rule?.base === 'running' && pipe.staticPressure === undefined) throw why;
    if (unsure) c.doubt(unsure);
  } else c.assume(AS_STATED, pipe, total === undefined ? 'hammer' : 'designPressure');
  if (total === undefined && known?.isLowerBound) c.doubt(why);
  const hammer = Math.max(0, stated ?? 0, empirical ?? 0, (total ?? 0) - base);
  return {
    base,
    hammer,
    total: base + hammer,
    static: base,
    empirical,
    isUndivided: !known,
    working: () =>
      [
        ...(known?.working() ?? []),
        statedStep(text('水撃圧', 'hammer'), stated),
        empirical === undefined ? undefined : rule?.working?.(base),
        statedStep(text('設計水圧', 'design pressure'), total),
        known && totalStep(base, hammer),
      ].filter((step) => step !== undefined),
  };
}
