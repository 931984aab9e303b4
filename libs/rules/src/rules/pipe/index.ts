import { type Family } from '../../kit';

export const pipe: Family = { rules: [] };
