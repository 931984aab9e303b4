export { AT_OUTFALL, drainageOrder, loopBelow } from './drainage-order';
export { gradeLine, type SewerReach } from './grade-line';
export { type ImprovableManhole, manholesToImprove } from './improvement';
export { type Conduit, diameterForFlow, fullPipeFlow, gradientOf, manningGradient } from './manning';
export { kutterVelocity, manningSlope, manningVelocity } from './manning';
export { type ReachLevels, reachOf } from './reach';
export {
  centredStormIntensity,
  type Feed,
  type PeakFlow,
  peakFlows,
  type RainfallFormula,
  rainfallIntensity,
  rationalFlow,
} from './runoff';
export { type SwmmModel, type SwmmSpan } from './swmm-model';
