import { type Family } from '../../kit';

export const sewer: Family = { rules: [] };
