import { type Context, numberParameter, mpa, notApplicable, num, type Outcome } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { designPressure, statedPressure } from '../analyses/design-pressure';
import { systemOf } from '../analyses/empirical-hammer';
import { allSurges } from '../analyses/surge/surge';
import { calculatedWaveSpeed } from '../analyses/surge/wave-speed';
import { attemptOrStop } from '../analyses/unreadable';

const LOW_PRESSURE = numberParameter(
  'hammer.empirical-below',
  text(
    '経験則によってよい配水系の静水圧',
    'Static pressure below which a distribution line may use the empirical rule',
  ),
  'MPa',
);

/**
 * The guideline asks for a calculated hammer, and means the empirical rule only for open systems and
 * low-pressure distribution.
 */
function judgeRuleOfThumb(c: Context): Outcome | undefined {
  const { conditions, pipes } = c.design;
  const low = c.find(LOW_PRESSURE);
  if (
    low === undefined ||
    pipes.every((pipe) => (attemptOrStop(c, () => systemOf(c, pipe)) ?? 'open') === 'open')
  )
    return undefined;
  const highest = pipes.reduce(
    (most, pipe) => Math.max(most, mpa(attemptOrStop(c, () => c.use(designPressure, pipe).static) ?? 0)),
    0,
  );
  if (c.given(conditions, 'system') === 'distribution' && highest < low) return undefined;
  return {
    status: 'advisory',
    cells: [conditions.source.cells.pipelineType],
    explain: () => ({
      message: text(
        '水撃圧を経験則だけで照査しました。経験則はオープン形式と低圧の配水系のためのもので、それ以外は計算によるのが原則です。',
        'The hammer is checked against the empirical rule alone. That rule is meant for open systems and low-pressure distribution; elsewhere calculation is the principle.',
      ),
      working: [text(`最大静水圧 = ${num(highest)} MPa`, `Highest static pressure = ${num(highest)} MPa`)],
      remedy: text(
        '過渡条件シートに弁やポンプの操作を記入し、水撃圧を計算で確かめてください。',
        'Enter how the valves and pumps are worked on the Transients sheet, so that the hammer is calculated.',
      ),
    }),
  };
}

/** A slower wave gives a smaller hammer. A stated speed may be this share of the calculated one, for rounding. */
const LEAST_SPEED_SHARE = 0.95;

function judgeWaveSpeeds(c: Context): Outcome | undefined {
  const slow = c.design.pipes.flatMap((pipe) => {
    const ours =
      c.readable(pipe, 'waveSpeed').waveSpeed && attemptOrStop(c, () => c.use(calculatedWaveSpeed, pipe));
    return ours && pipe.waveSpeed! < LEAST_SPEED_SHARE * ours ? { pipe, ours } : [];
  });
  if (slow.length === 0) return undefined;
  return {
    status: 'advisory',
    cells: slow.map(({ pipe }) => pipe.source.cells.waveSpeed),
    explain: () => ({
      message: text(
        `${slow.length} 本の管で、記入された圧力波伝播速度が管種・内径・管厚から求めた値より遅く、水撃圧が小さく計算されます。`,
        `In ${slow.length} of the pipes the stated wave speed is below what material, bore and wall give, which makes the hammer smaller.`,
      ),
      working: slow
        .slice(0, 10)
        .map(({ pipe, ours }) => `${pipe.id}: ${num(pipe.waveSpeed!, 0)} m/s < ${num(ours, 0)} m/s`),
      remedy: text(
        '根拠を示すか、圧力波伝播速度を空欄にしてください。',
        'Give the grounds for it, or leave the wave speed blank.',
      ),
    }),
  };
}

/** The finding, for the whole design, on the method by which its hammer is found. */
export function judgeMethod(c: Context): Outcome | undefined {
  const { design } = c;
  const isCalculated =
    design.transients.length > 0 || (design.pumps.length > 0 && c.use(allSurges).simulated.length > 0);
  const slowWaves = isCalculated ? judgeWaveSpeeds(c) : undefined;
  if (slowWaves) return slowWaves;
  if (design.pipes.every(({ hammer, source }) => hammer === undefined && !source.bad?.includes('hammer'))) {
    // A stated design pressure has a hammer in it, which must not go unchecked.
    c.each(
      design.pipes,
      (pipe) =>
        c.given(pipe, 'hammer') ??
        (c.readable(pipe, 'designPressure').designPressure && c.use(statedPressure, pipe)),
    );
    return notApplicable(
      text('照査する設計者の水撃圧がありません。', 'The workbook states no water hammer to audit.'),
    );
  }
  return isCalculated ? undefined : judgeRuleOfThumb(c);
}
