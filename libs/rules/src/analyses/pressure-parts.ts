import { mpa, type NotChecked, num } from '@pipeaudit/audit/kit';
import { type Text, text } from '@pipeaudit/design';
import { type PipePoint } from './levels';
import { type Surge } from './surge/surge';
import { WATER_WEIGHT } from './water';

/** The design pressure (設計水圧) and its parts, in Pa. */
export interface DesignPressure {
  /** The static pressure, or the running pressure where the standard builds on that. */
  base: number;
  hammer: number;
  total: number;
  static: number;
  /** What the rule of thumb gives, where the standard has one. */
  empirical?: number;
  /** What the worst scenario gives, where one reaches the pipe. */
  calculated?: number;
  /** That scenario, if it sets the hammer. */
  governing?: Surge;
  /** Why a scenario of the workbook is not counted. */
  omitted?: NotChecked;
  /** The designer states only the total, all of which stands as the base. */
  isUndivided?: boolean;
  working: () => (Text | string)[];
}

export const inMpa = (pascals: number): string => `${num(mpa(pascals))} MPa`;

export function statedStep(name: Text, pascals: number | undefined): Text | undefined {
  return pascals === undefined
    ? undefined
    : text(`設計者の${name.ja} = ${inMpa(pascals)}`, `The designer's ${name.en} = ${inMpa(pascals)}`);
}

export function totalStep(base: number, hammer: number): Text {
  const sum = `${num(mpa(base))} + ${num(mpa(hammer))} = ${inMpa(base + hammer)}`;
  return text(`設計水圧 = ${sum}`, `Design pressure = ${sum}`);
}

const BASES = {
  static: [text('静水圧', 'Static pressure'), text('静水位', 'static level')],
  running: [text('動水圧', 'Running pressure'), text('動水位', 'running head')],
};

/** The step that turns a level into the pressure at a point. */
export function pressureStep(kind: keyof typeof BASES, head: number, { node, level }: PipePoint): Text {
  const [name, source] = BASES[kind];
  const sum = `${mpa(WATER_WEIGHT)} × (${num(head)} − ${num(level)}) = ${num(mpa(WATER_WEIGHT * (head - level)))} MPa`;
  return text(
    `${name.ja} P = w0 ×（${source.ja} − 管中心高）= ${sum}（節点 ${node.id}）`,
    `${name.en} P = w0 × (${source.en} − pipe centre) = ${sum} (node ${node.id})`,
  );
}
