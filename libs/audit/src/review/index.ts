export * from './acceptance';
export * from './compare';
export * from './decision';
export { type FindingIdentity, identityOf, ITEM_KINDS, type ItemKind, kindOfKey, ownKey } from './identity';
export * from './items';
export * from './numbers';
export * from './summary';
