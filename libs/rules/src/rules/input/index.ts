import { type Family } from '../../kit';

export const input: Family = { rules: [] };
