export * from './acceptance';
export * from './compare';
export * from './summary';
export { type FindingIdentity } from './identity';
