export { Decisions, type Target } from './decisions';
export { Notes, type ReceivedReplies, type Reply, type ReplySource } from './notes';
export { Numberings } from './numberings';
export { OwnFindings, type OwnWords } from './own-findings';
export { Reviews } from './reviews';
export { type Mistake, Voiding } from './voiding';
