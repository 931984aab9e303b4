import { type Family } from '../../kit';
import { catalogue } from './catalogue';

export const pipe: Family = { rules: [catalogue] };
