import { inLang, type Lang, significant, type Text, text } from '@pipeaudit/design';

/** One line of a calculation. With no `numbers`, it is a number that goes in. */
export interface Step {
  name: Text;
  symbol: string;
  /** The formula, or where the number comes from. */
  formula?: Text | string;
  /** The formula with its numbers put in, as it would be keyed into a calculator. */
  numbers?: string;
  value: number;
  unit: string;
}

/** A number with the steps that lead to it, which are put into words only when someone reads them. */
export interface Worked {
  value: number;
  steps(): Step[];
}

export const KN_M2 = 'kN/m²';
export const N_MM2 = 'N/mm²';

/** Five significant digits, which keep a line's result true to the fourth. Never in exponent form. */
function digits(value: number): string {
  const rounded = significant(value, 5);
  return Math.abs(rounded) < 1e-6 ? rounded.toFixed(12).replace(/\.?0+$/, '') : String(rounded);
}

/** Tags a formula whose numbers are put in. */
export function n(parts: TemplateStringsArray, ...values: (number | string)[]): string {
  return parts.reduce((line, part, i) => {
    const value = values[i - 1];
    return line + (typeof value === 'number' ? digits(value) : value) + part;
  });
}

export function given(name: Text, symbol: string, value: number, unit = '', source?: Text | string): Step {
  return { name, symbol, formula: source, value, unit };
}

export function step(
  name: Text,
  symbol: string,
  formula: string,
  numbers: string,
  value: number,
  unit = '',
): Step {
  return { name, symbol, formula, numbers, value, unit };
}

function lineOf({ name, symbol, formula = '', numbers }: Step, result: string, lang: Lang): string {
  return numbers === undefined
    ? `${name[lang]} ${symbol} = ${result} (${inLang(formula, lang)})`
    : `${name[lang]} ${symbol} = ${inLang(formula, lang)} = ${numbers} = ${result}`;
}

/** A finding's working: the calculated lines, and the numbers that were chosen for a reason. */
export function workingOf(steps: readonly Step[]): Text[] {
  return steps
    .filter(({ formula }) => formula !== undefined)
    .map((step) => {
      const result = `${digits(step.value)}${step.unit && ` ${step.unit}`}`;
      return text(lineOf(step, result, 'ja'), lineOf(step, result, 'en'));
    });
}
