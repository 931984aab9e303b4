import { type Rule } from '@pipeaudit/audit/kit';
import { catalogue } from './catalogue';
import { coating } from './coating';
import { corrosiveGround } from './corrosive-ground';
import { product } from './product';
import { solvents } from './solvents';
import { strayCurrent } from './stray-current';

export const pipe: readonly Rule[] = [catalogue, product, solvents, corrosiveGround, coating, strayCurrent];
