export { applyChanges, type Changed, type Changes, isSameSpot, TeachingError, validMeaning } from './changes';
export { whyNotKept } from './keeping';
export { canSupply, kindLabel, kindsOf, MEANINGS, SHEET_KINDS } from './meanings';
export { type Reading, showReading } from './reading';
export { layoutOf } from './spots';
export { measuresFor } from '../words/units';
