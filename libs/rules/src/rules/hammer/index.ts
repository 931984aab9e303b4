import { type Family } from '../../kit';
import { designPressure } from './design-pressure';
import { negativePressure } from './negative-pressure';
import { pressure } from './pressure';
import { hammerSection } from './sheets';

export const hammer: Family = {
  rules: [pressure, designPressure, negativePressure],
  sections: [hammerSection],
};
