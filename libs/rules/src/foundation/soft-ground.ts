import {
  atLeast,
  type Comparison,
  type Context,
  eachPipe,
  mm,
  NotChecked,
  num,
  type Outcome,
  parameterSet,
  roundUp,
  type Rule,
} from '@pipeaudit/audit/kit';
import { type Pipe, SOFT_LAYERS, type SoftLayer, text } from '@pipeaudit/design';
import { z } from 'zod';
import { groundClassOf, overruledClass } from '../analyses/ground-class';
import { declared, measured, whicheverHolds } from '../analyses/outcomes/judge';
import { changeTo } from '../analyses/outcomes/remedy';
import { RESTRAINED_JOINTS } from '../analyses/thrust/joints';

const LAYERS = Object.keys(SOFT_LAYERS) as SoftLayer[];

const REPLACEMENT = parameterSet(
  'foundation.replacement',
  LAYERS,
  text(
    '軟弱地盤の置換厚（管径÷除数、最小値以上）',
    'Soil replaced in soft ground: size ÷ divisor, and no less than least',
  ),
  'mm',
  z.strictObject({ divisor: z.number().positive(), least: z.number().nonnegative() }),
);

function judge(c: Context, pipe: Pipe, layer: SoftLayer): Comparison & { formula: string } {
  const { bedThickness, size } = c.need(pipe, 'bedThickness', 'size');
  const { divisor, least } = c.read(REPLACEMENT(layer));
  return {
    ...atLeast(mm(bedThickness), Math.max(size / divisor, least)),
    formula: `max(${size}/${divisor}, ${least})`,
  };
}

function looseJoints(pipe: Pipe): Outcome {
  return declared('advisory', pipe, 'joint', () => ({
    message: text(
      '置換厚は足りていますが、軟弱層が非常に深いのに離脱防止性能のある継手が示されていません。',
      'Enough soil is replaced, but the soft layer is very deep and no restrained joint is specified.',
    ),
    remedy: text(
      '伸縮可とう性と離脱防止性能のある継手（S形、NS形、GX形等）を適所に用いてください。',
      'Use joints that flex without pulling apart, such as S, NS or GX, where they are needed.',
    ),
  }));
}

function improvementUnproved({ source: { cells } }: Pipe): NotChecked {
  return new NotChecked({
    cells: [cells.groundImproved, cells.bedThickness],
    reason: text(
      '置換厚だけでは足りるといえず、地盤改良の効果を示す計算がありません。',
      'The replaced depth alone is not shown to be enough, and no calculation shows that the ground improvement is.',
    ),
    remedy: text(
      '地盤改良の設計計算書を提出するか、置換厚を増やしてください。',
      'Submit the design of the ground improvement, or replace more soil.',
    ),
  });
}

export const softGround: Rule<Pipe> = {
  id: 'foundation.soft-ground',
  title: text('軟弱地盤の対策', 'Measures in soft ground'),
  summary: text(
    '軟弱地盤では、軟弱層の深さと管径に応じた厚さを砂又は良質土に置き換えていること。',
    'In soft ground, enough soil below the pipe is replaced for its size and the depth of the soft layer.',
  ),
  unit: 'mm',
  subjects: eachPipe,
  evaluate(pipe, c) {
    if (groundClassOf(c, pipe) !== 'soft') return undefined;
    const layer = c.given(pipe, 'softLayer');
    const cases = (layer ? [layer] : LAYERS).map((each) => judge(c, pipe, each));
    const judged = whicheverHolds(cases);
    if (judged?.status !== 'pass' && c.given(pipe, 'groundImproved') === 'yes')
      throw improvementUnproved(pipe);
    if (!judged) throw c.missing(pipe, 'softLayer');
    if (judged.status === 'pass' && layer === 'very-deep' && !RESTRAINED_JOINTS.has(c.given(pipe, 'joint')))
      return looseJoints(pipe);
    const measure = {
      quantity: text('置換厚', 'Replaced depth'),
      unit: 'mm',
      cell: pipe.source.cells.bedThickness,
      decimals: 1,
    };
    return measured(judged, measure, () => ({
      working: [
        overruledClass(c, pipe),
        text(
          `必要な置換厚 = ${judged.formula} = ${num(judged.limit, 1)} mm`,
          `Depth to replace = ${judged.formula} = ${num(judged.limit, 1)} mm`,
        ),
      ],
      remedy: () =>
        changeTo(c, softGround, pipe, 'min', {
          bedThickness: roundUp(Math.max(...cases.map(({ limit }) => limit)), 0),
        }),
    }));
  },
};
