import { bands, numberParameter, parameter, parameterSet } from '@pipeaudit/audit/kit';
import { MANHOLES, RAINFALLS, text } from '@pipeaudit/design';
import { z } from 'zod';

export const ROUGHNESS = parameter(
  'sewer.roughness',
  text('粗度係数', "Manning's n"),
  '',
  z.number().positive(),
);

export const RAINFALL = parameterSet(
  'sewer.rainfall',
  Object.keys(RAINFALLS),
  text('降雨強度式 I = a/(tⁿ + b)', 'Rainfall formula I = a/(tⁿ + b)'),
  'mm/h',
  z.strictObject({ a: z.number().positive(), n: z.number().positive().max(1), b: z.number().nonnegative() }),
);

export const LOSS_COUNTED = parameter(
  'sewer.manhole-loss.counted',
  text('マンホール損失の考慮', 'Whether manhole losses are counted'),
  '',
  z.boolean(),
);

export const LOSS_COEFFICIENT = parameterSet(
  'sewer.manhole-loss.f',
  Object.keys(MANHOLES),
  text('マンホール損失係数（流出管径別）', 'Manhole loss coefficient, by the size of the outgoing pipe'),
  '',
  bands({ f: z.number().nonnegative() }),
);

export const SMALLEST_TABULATED = numberParameter(
  'sewer.manhole-loss.smallest-size',
  text('損失係数の表の最小管径', 'Smallest size in the table of coefficients'),
  'mm',
);

export const IMPROVED_RATIO = parameter(
  'sewer.manhole-loss.improved-ratio',
  text('対策インバートの損失比', 'Share of the loss that an improved invert leaves'),
  '',
  z.number().min(0).max(1),
);

export const DROP_PIPE_FROM = numberParameter(
  'sewer.drop-pipe.from',
  text('副管を要する落差', 'Drop that needs a drop pipe'),
  'm',
);

export const LEAST_STEP = numberParameter(
  'sewer.step.least',
  text('上下流管の落差', 'Step between pipes of one size'),
  'm',
);

export const INVERT_RATIO = numberParameter(
  'sewer.invert-height.ratio',
  text('インバート高の下流管径に対する比', "Invert height as a share of the outgoing pipe's size"),
);

export const HIGHEST_INVERT = numberParameter(
  'sewer.invert-height.most',
  text('インバート高の上限', 'Greatest invert height'),
  'mm',
);
