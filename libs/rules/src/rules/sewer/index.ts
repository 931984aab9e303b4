import { type Family } from '../../kit';
import { capacity } from './capacity';
import { crownMatch } from './crown-match';
import { dropPipe } from './drop-pipe';
import { invertHeight } from './invert-height';
import { overflow } from './overflow';
import { gradeLineSection } from './section';
import { step } from './step';

export const sewer: Family = {
  rules: [overflow, capacity, dropPipe, step, crownMatch, invertHeight],
  sections: [gradeLineSection],
};
