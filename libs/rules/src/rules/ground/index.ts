import { type Family } from '../../kit';

export const ground: Family = { rules: [] };
