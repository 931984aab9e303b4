export * from './acceptance';
export * from './compare';
export * from './decision';
export * from './follow';
export { type FindingIdentity, identityOf, ITEM_KINDS, type ItemKind, kindOfKey, ownKey } from './identity';
export * from './items';
export * from './mismatch';
export * from './numbers';
export * from './summary';
