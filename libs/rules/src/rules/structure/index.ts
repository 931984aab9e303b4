import '../../analyses/material';
import { type Family } from '../../kit';

export const structure: Family = { rules: [] };
