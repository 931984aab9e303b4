import {
  atLeast,
  bandOf,
  bands,
  eachPipe,
  mm,
  NotChecked,
  num,
  parameter,
  roundUp,
  type Rule,
} from '@pipeaudit/audit/kit';
import { inequality } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { outerDiameterOf } from '../analyses/dimensions';
import { measured } from '../analyses/outcomes/judge';
import { changeTo } from '../analyses/outcomes/remedy';

const amount = z.number().nonnegative();

const SHAPE = parameter(
  'foundation.cradle',
  text('支持角(°)ごとの半巻きコンクリート基礎の形状', 'The shape of a concrete cradle by support angle (°)'),
  'mm',
  bands({ widthOfOuter: amount, widthMargin: amount, depthOfOuter: amount, leastDepth: amount }),
);

export const concreteCradle: Rule<Pipe> = {
  id: 'foundation.concrete-cradle',
  title: text('半巻きコンクリート基礎の形状', 'Concrete cradle'),
  summary: text(
    'コンクリート基礎の幅 a と管底下の厚さ ho が、支持角と外径に応じた値以上であること。',
    "A concrete cradle's width a and depth ho suit the support angle and the outer diameter.",
  ),
  unit: 'mm',
  subjects: eachPipe,
  evaluate(pipe, c) {
    const drawn = (c.given(pipe, 'cradleWidth') ?? c.given(pipe, 'cradleDepth')) !== undefined;
    if (!drawn && c.need(pipe, 'bedding').bedding !== 'concrete') return undefined;
    const [{ cradleWidth, cradleDepth }, angle, Dc] = c.all(
      () => c.need(pipe, 'cradleWidth', 'cradleDepth'),
      // On concrete, the angle as built is the design angle.
      () => c.given(pipe, 'builtSupportAngle') ?? c.need(pipe, 'supportAngle').supportAngle,
      () => mm(outerDiameterOf(c, pipe)),
    );
    const shape = bandOf(c.read(SHAPE), angle);
    if (!shape) {
      throw new NotChecked({
        reason: text(
          `支持角 ${angle}° のコンクリート基礎は、半巻き基礎の表にありません。`,
          `The table of cradles has no support angle of ${angle}°.`,
        ),
        remedy: text(
          '全巻き基礎は、別途の構造計算書で確認してください。',
          'Check a full surround from its own structural calculation.',
        ),
        cells: [pipe.source.cells.builtSupportAngle, pipe.source.cells.supportAngle],
      });
    }
    const { widthOfOuter, widthMargin, depthOfOuter, leastDepth } = shape;
    const width = atLeast(mm(cradleWidth), Math.max(widthOfOuter * Dc, Dc + widthMargin));
    const depth = atLeast(mm(cradleDepth), Math.max(depthOfOuter * Dc, leastDepth));
    const byWidth = width.value / width.limit <= depth.value / depth.limit;
    const measure = byWidth
      ? { quantity: text('コンクリート基礎幅', 'Cradle width'), cell: pipe.source.cells.cradleWidth }
      : { quantity: text('コンクリート基礎厚', 'Cradle depth'), cell: pipe.source.cells.cradleDepth };
    return measured(byWidth ? width : depth, { ...measure, unit: 'mm', decimals: 1 }, () => ({
      working: [
        `2θ = ${angle}°, Dc = ${num(Dc)} mm`,
        `a ≥ max(${widthOfOuter}·Dc, Dc + ${widthMargin}): ${inequality(width, 'mm', 1)}`,
        `ho ≥ max(${depthOfOuter}·Dc, ${leastDepth}): ${inequality(depth, 'mm', 1)}`,
      ],
      remedy: () =>
        changeTo(c, concreteCradle, pipe, 'min', {
          ...(width.status === 'fail' && { cradleWidth: roundUp(width.limit, 0) }),
          ...(depth.status === 'fail' && { cradleDepth: roundUp(depth.limit, 0) }),
        }),
    }));
  },
};
