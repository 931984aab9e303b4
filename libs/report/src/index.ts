export { renderReport } from './report';
export { STATUS_LABELS, VERDICT_LABELS } from './words';
