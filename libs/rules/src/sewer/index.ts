import { type Rule } from '@pipeaudit/audit/kit';
import { capacity } from './capacity';
import { crownMatch } from './crown-match';
import { dropPipe } from './drop-pipe';
import { freeboard } from './freeboard';
import { invertHeight } from './invert-height';
import { manholeSize } from './manhole-size';
import { margin } from './margin';
import { overflow } from './overflow';
import { step } from './step';

export const sewer: readonly Rule[] = [
  overflow,
  freeboard,
  capacity,
  margin,
  dropPipe,
  step,
  crownMatch,
  invertHeight,
  manholeSize,
];
