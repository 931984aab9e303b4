export { EPANET_GRAVITY, type FrictionLaw } from './friction-laws';
export {
  darcyGradient,
  flowArea,
  frictionLoss,
  type HazenWilliamsForm,
  meanVelocity,
  pipeLoss,
  velocityHead,
  westonFactor,
} from './head-loss';
export type * from './network';
export {
  isFallingCurve,
  type PumpCurve,
  pumpCurve,
  pumpHead,
  type PumpPoint,
  typicalFlow,
} from './pump-curve';
export { solveSteady } from './steady';
export { type Summit, summitsOf } from './summits';
export { DisjointSets, isolatedNodes } from './topology';
