import { type Rule } from '@pipeaudit/audit/kit';
import { cValue } from './c-value';
import { diameter } from './diameter';
import { otherLosses } from './other-losses';
import { positivePressure } from './positive-pressure';
import { requiredHead } from './required-head';
import { staticHead } from './static-head';
import { staticPressure } from './static-pressure';
import { terminalMargin } from './terminal-margin';
import { velocityMax } from './velocity-max';
import { velocityMean } from './velocity-mean';
import { velocityMin } from './velocity-min';

export const hydraulics: readonly Rule[] = [
  cValue,
  diameter,
  otherLosses,
  requiredHead,
  positivePressure,
  terminalMargin,
  velocityMax,
  velocityMin,
  velocityMean,
  staticHead,
  staticPressure,
];
