import { plain } from '../words/fold';

/** A number typed as text, with what stood on either side of it. */
export interface TypedNumber {
  value: number;
  /** The size of its last digit. */
  step: number;
  prefix: string;
  suffix: string;
}

const POWER = /(?<=[\d０-９])[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+/g;
const NUMBER = new RegExp(
  [
    String.raw`^(?<prefix>[^\d\-+▲△ー.]*(?:[A-Za-z]\.)*?)\s*`,
    String.raw`(?<sign>[-+▲△ー]?)\s*`,
    String.raw`(?<whole>[1-9]\d{0,2}(?:[, ]\d{3})+(?!\d)|\d*)`,
    String.raw`(?:\.(?<decimals>\d*))?`,
    String.raw`(?:(?:e|\s*[×x*]\s*10\^)(?<power>[-+]?\d{1,3}))?`,
    String.raw`\s*(?<suffix>.*)$`,
  ].join(''),
  'is',
);

/** Reads 1,234.5, ▲0.5, １２０, φ300, 1.2×10⁻³ and 30 cm. A comma is only ever a thousands separator. */
export function parseNumber(typed: string): TypedNumber | undefined {
  if (typed.length > 60 || !/[\d０-９]/.test(typed) || /[①-⑳]/.test(typed)) return undefined;
  // Normalising the text first would turn 10³ into 103.
  const marked = typed.replace(POWER, '^$&');
  const level = plain(marked).replace(/^(?:[EWGF]\.?L|[HL]\.?W\.?L|T\.?P)\.?\s*=?\s*/i, 'EL=');
  const { prefix, sign, whole, decimals = '', power = '0', suffix } = NUMBER.exec(level)?.groups ?? {};
  if (!whole && !decimals) return undefined;
  const size = Number(`${whole.replace(/[, ]/g, '')}.${decimals}0e${power}`);
  if (!Number.isFinite(size)) return undefined;
  return {
    value: sign === '' || sign === '+' || size === 0 ? size : -size,
    step: Number(`1e${Number(power) - decimals.length}`),
    prefix: prefix.trim(),
    suffix: suffix.replace(/^\((.*)\)$/, '$1'),
  };
}

type Exact = Pick<TypedNumber, 'value' | 'step'>;

/** Degrees, minutes and seconds, as in 22°30′00″, 22度30分 and 22-30-00. */
export function parseAngle(typed: string): Exact | undefined {
  const [, degrees, minutes, seconds] =
    /^(\d{1,3})\s*[°度゜-]\s*([0-5]?\d)\s*(?:['′’分]|-(?=\d))\s*(?:([0-5]?\d(?:\.\d+)?)\s*(?:["”秒]|′′|'')?)?$/.exec(
      plain(typed),
    ) ?? [];
  if (degrees === undefined) return undefined;
  return { value: Number(degrees) + Number(minutes) / 60 + Number(seconds ?? 0) / 3600, step: 0 };
}

/** A slope written as 1/250. */
export function parseSlope(typed: string): Exact | undefined {
  const run = Number(/^1\s*[/:]\s*([\d,.]+)$/.exec(plain(typed))?.[1].replaceAll(',', ''));
  return run > 0 ? { value: 1 / run, step: 1 / run ** 2 } : undefined;
}
