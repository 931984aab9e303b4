import {
  atLeast,
  eachPipe,
  exceeds,
  NotChecked,
  num,
  numberParameter,
  roundUp,
  type Rule,
} from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { flotationCover } from '@pipeaudit/engine';
import { barrelOf } from '../analyses/barrel';
import { atEveryDepth } from '../analyses/depths';
import { outerDiameterOf } from '../analyses/dimensions';
import { declared, measured } from '../analyses/outcomes/judge';
import { changeTo } from '../analyses/outcomes/remedy';
import { saturatedUnitWeight, W0 } from '../analyses/soil';
import { COVER } from './minimum';

const SAFETY = numberParameter(
  'cover.flotation-safety',
  text('浮上に対する安全率', 'Safety factor against flotation'),
);

export const flotation: Rule<Pipe> = {
  id: 'cover.flotation',
  title: text('浮上に対する土かぶり', 'Cover against flotation'),
  summary: text(
    '地下水位が管底より高いとき、空の管が浮上しない土かぶりがあること。',
    'Where groundwater stands above the underside of the pipe, the cover holds the empty pipe down.',
  ),
  unit: 'm',
  subjects: eachPipe,
  evaluate: atEveryDepth((pipe, c) => {
    const [{ cover }, Dc] = c.all(
      () => c.need(pipe, 'cover'),
      () => outerDiameterOf(c, pipe),
    );
    const water = c.given(pipe, 'groundwaterDepth');
    if (water !== undefined && !exceeds(cover + Dc, water)) {
      return declared('not-applicable', pipe, 'groundwaterDepth', () => ({
        message: text(
          '地下水位は管底より低く、浮力は働きません。',
          'The groundwater lies below the pipe, which it cannot lift.',
        ),
        working: [`H + Dc = ${num(cover)} + ${num(Dc, 4)} = ${num(cover + Dc)} m ≤ ${num(water)} m`],
      }));
    }
    const [{ D, gammaP }, w] = c.all(
      () => barrelOf(c, pipe),
      () => saturatedUnitWeight(c, pipe),
    );
    const S = c.read(SAFETY);
    const H = flotationCover({ Dc, D, S, gammaP, w, w0: W0 });
    const comparison = atLeast(cover, Math.max(0, H));
    if (comparison.status === 'fail' && water === undefined) {
      throw new NotChecked({
        reason: text(
          `地下水位が管底より高ければ ${num(roundUp(H, 2))} m の土かぶりが必要ですが、地下水位が不明です。`,
          `In groundwater the pipe would need ${num(roundUp(H, 2))} m of cover, and the water level is not given.`,
        ),
        gaps: c.missing(pipe, 'groundwaterDepth').gaps,
      });
    }
    return measured(comparison, { quantity: COVER, unit: 'm', cell: pipe.source.cells.cover }, () => ({
      note:
        water === undefined &&
        text('地下水位が地表面にあっても浮上しません。', 'It stays down even with water at the surface.'),
      working: [
        'H ≥ (π·Dc/4)·(S·w0 − (1 − (D/Dc)²)·γp)/(w − w0)',
        `= (π × ${num(Dc, 4)}/4) × (${S} × ${W0} − (1 − (${num(D, 4)}/${num(Dc, 4)})²) × ${num(gammaP)})/(${num(w)} − ${W0}) = ${num(H)} m`,
      ],
      remedy: () => changeTo(c, flotation, pipe, 'min', { cover: roundUp(H, 2) }),
    }));
  }),
};
