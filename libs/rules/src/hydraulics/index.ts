import { type Rule } from '@pipeaudit/audit/kit';
import { cValue } from './c-value';
import { diameter } from './diameter';
import { fireCase } from './fire-case';
import { flowCases } from './flow-cases';
import { itemisedLosses } from './itemised-losses';
import { otherLosses } from './other-losses';
import { positivePressure } from './positive-pressure';
import { requiredHead } from './required-head';
import { spareHead } from './spare-head';
import { staticHead } from './static-head';
import { staticPressure } from './static-pressure';
import { terminalMargin } from './terminal-margin';
import { velocityMax } from './velocity-max';
import { velocityMean } from './velocity-mean';
import { velocityMin } from './velocity-min';

export const hydraulics: readonly Rule[] = [
  cValue,
  itemisedLosses,
  diameter,
  otherLosses,
  requiredHead,
  positivePressure,
  terminalMargin,
  spareHead,
  velocityMax,
  velocityMin,
  velocityMean,
  staticHead,
  staticPressure,
  flowCases,
  fireCase,
];
