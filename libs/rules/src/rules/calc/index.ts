import { type Family } from '../../kit';

export const calc: Family = { rules: [] };
