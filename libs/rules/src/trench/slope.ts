import {
  atLeast,
  bandOf,
  bands,
  type Context,
  eachPipe,
  notApplicable,
  num,
  parameter,
  parameterSet,
  roundUp,
  type Rule,
} from '@pipeaudit/audit/kit';
import { type Pipe, text, tidy } from '@pipeaudit/design';
import { z } from 'zod';
import { atEveryDepth, type PipeAtDepth } from '../analyses/depths';
import { outerDiameterOf } from '../analyses/dimensions';
import { isFirmRock } from '../analyses/ground-class';
import { declared, measured, whicheverHolds } from '../analyses/outcomes/judge';
import { proved } from '../analyses/outcomes/remedy';

const SLOPE = parameter(
  'trench.slope',
  text('掘削深(m)ごとの法面勾配 1:n', 'The slope 1:n by trench depth (m)'),
  '',
  bands({ n: z.number().nonnegative() }),
);
const STEEPEST = parameterSet(
  'trench.steepest',
  ['rock', 'soil'],
  text(
    '労働安全衛生規則による掘削深(m)ごとの法面の角度',
    'The steepest face by depth (m) that the safety regulations allow',
  ),
  '°',
  bands({ angle: z.number().positive().max(90) }),
);

const SHORED = notApplicable(
  text(
    '土留工を用いるため、法面勾配の規定は適用しません。',
    'The trench is shored, so its walls need no slope.',
  ),
);
const DERIVED_DEPTH = text(
  '未記入の掘削深は、土かぶり＋外径＋基床厚としました。',
  'A blank trench depth is taken as cover + outer diameter + bed thickness.',
);

function depthOf(c: Context, pipe: PipeAtDepth): number {
  const stated = c.given(pipe, 'trenchDepth');
  if (stated !== undefined) {
    // The trench must reach the pipe where the levels put it, whatever depth is stated.
    const { end } = pipe;
    if (!end) return stated;
    const outer = end.node ? end.outer : outerDiameterOf(c, pipe);
    return Math.max(stated, tidy(end.left + outer + (c.given(pipe, 'bedThickness') ?? 0)));
  }
  const [cover, bed] = [c.given(pipe, 'cover'), c.given(pipe, 'bedThickness')];
  if (cover === undefined || bed === undefined) throw c.missing(pipe, 'trenchDepth');
  c.assume(DERIVED_DEPTH, pipe, 'trenchDepth');
  return Number(num(cover + outerDiameterOf(c, pipe) + bed, 9));
}

/** The least n of 1:n: the guideline's, or the regulations' where that is flatter. */
function leastSlope(c: Context, pipe: Pipe, depth: number, ground: string): number {
  const [usual, legal] = [bandOf(c.read(SLOPE), depth), bandOf(c.read(STEEPEST(ground)), depth)];
  if (!usual || !legal) throw c.missing(pipe, 'trenchMethod');
  return Math.max(usual.n, Math.tan(((90 - legal.angle) * Math.PI) / 180));
}

export const trenchSlope: Rule<Pipe> = {
  id: 'trench.slope',
  title: text('掘削法面勾配', 'Trench slope'),
  summary: text(
    '素掘りの法面勾配 1:n の n が、掘削深と地山に応じた値以上であること。',
    'The walls of an open cut slope enough, as the n of 1:n, for its depth and ground.',
  ),
  subjects: eachPipe,
  evaluate: atEveryDepth((pipe, c) => {
    if (c.given(pipe, 'trenchMethod') === 'sheet-pile') return SHORED;
    const [depth, groundClass] = [depthOf(c, pipe), c.given(pipe, 'groundClass')];
    const grounds = groundClass ? [isFirmRock(c, pipe) ? 'rock' : 'soil'] : ['rock', 'soil'];
    const limits = grounds.map((ground) => leastSlope(c, pipe, depth, ground));
    const flattest = Math.max(...limits);
    if (flattest === 0 && c.given(pipe, 'trenchSlope') === undefined) {
      return declared('pass', pipe, 'trenchDepth', () => ({
        message: text(
          `掘削深 ${num(depth)} m は直掘りできる深さです。`,
          `A trench ${num(depth)} m deep may have upright walls.`,
        ),
      }));
    }
    const { trenchSlope: n } = c.need(pipe, 'trenchSlope');
    const comparison = whicheverHolds(limits.map((limit) => atLeast(n, limit)));
    if (!comparison) throw c.missing(pipe, 'groundClass');
    if (comparison.status === 'fail') c.need(pipe, 'trenchMethod');
    const measure = {
      quantity: text('法面勾配（1:n の n）', 'The slope (the n of 1:n)'),
      unit: '',
      cell: pipe.source.cells.trenchSlope,
    };
    return measured(comparison, measure, () => {
      const [limit, enough] = [num(comparison.limit), roundUp(flattest, 2)];
      return {
        working: [
          text(
            `掘削深 ${num(depth)} m → 1:${limit} 以上の緩い勾配`,
            `Depth ${num(depth)} m → 1:${limit} or flatter`,
          ),
        ],
        remedy: () =>
          proved(
            c,
            trenchSlope,
            { ...pipe, trenchSlope: enough },
            text(
              `土留工を設けるか、法面を 1:${enough} 以上の緩い勾配にしてください。`,
              `Shore the trench, or slope its walls at 1:${enough} or flatter.`,
            ),
          ),
      };
    });
  }),
};
