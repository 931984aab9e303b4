import { type Family } from '../../kit';

export const hammer: Family = { rules: [] };
