import { type Family } from '../../kit';

export const hydraulics: Family = { rules: [] };
