import type { PageLabel } from '../lang/labels';
import { text } from '../lang/text';

export const VOIDED: PageLabel = { tone: 'muted', ...text('無効', 'Voided') };
export const UNASSIGNED = text('担当者なし', 'No assignee');
