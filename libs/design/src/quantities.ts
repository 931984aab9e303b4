import { type Column } from './column';
import { CONDITIONS, TABLES } from './tables';
import { text } from './text';
import { type Unit } from './units';

/** A quantity's symbol in the workings of findings, and the column that reads it. */
export interface Described {
  symbol: string;
  column: Column;
  /** The table of the model that keeps it. Most of a calculation's steps are in none. */
  table?: 'conditions' | 'nodes' | 'pipes' | 'fittings';
}

type Describe = (key: string) => Described;

const kept =
  (table: NonNullable<Described['table']>, symbol: string): Describe =>
  (key) => ({
    symbol,
    table,
    column: (table === 'conditions' ? CONDITIONS : TABLES[table]).columns.get(key)!,
  });

const step =
  (symbol: string, ja: string, en: string, unit?: Unit): Describe =>
  (key) => ({ symbol, column: { key, kind: 'quantity', label: text(ja, en), unit, result: true } });

const DESCRIPTIONS = {
  length: kept('pipes', 'L'),
  distance: kept('pipes', 'Lh'),
  chainage: step('ΣL', '追加距離', 'Running distance', 'm'),
  equivalentLength: step('Le', '直管換算長', 'Equivalent length', 'm'),
  size: kept('pipes', 'D'),
  innerDiameter: kept('pipes', 'D'),
  catalogueBore: step('D', '規格表の内径', "The catalogue's bore", 'mm'),
  catalogueOuter: step('Dc', '規格表の外径', "The catalogue's outer diameter", 'mm'),
  outerDiameter: kept('pipes', 'Dc'),
  thickness: kept('pipes', 't'),
  area: step('A', '断面積', 'Area', 'm2'),
  hydraulicRadius: step('R', '径深', 'Hydraulic radius', 'm'),
  flow: kept('pipes', 'Q'),
  demand: kept('nodes', 'q'),
  velocity: kept('pipes', 'V'),
  c: kept('pipes', 'C'),
  frictionFactor: step('λ', '摩擦損失係数', 'Friction factor'),
  gradient: step('I', '動水勾配', 'Hydraulic gradient', '‰'),
  velocityHead: step('hv', '速度水頭', 'Velocity head', 'm'),
  frictionLoss: kept('pipes', 'hf'),
  count: step('N', '個数', 'Number'),
  lossPart: step('f', '損失係数', 'Loss coefficient'),
  lossCoefficient: kept('pipes', 'Σf'),
  otherLossPart: step('hc', '各種損失水頭', 'Local loss', 'm'),
  otherLoss: kept('pipes', 'Σhc'),
  lossFactor: kept('conditions', 'k'),
  headLoss: kept('pipes', 'h'),
  cumulativeLoss: step('Σh', '累加損失水頭', 'Running loss', 'm'),
  groundLevel: kept('nodes', 'GL'),
  centreLevel: kept('nodes', 'FH'),
  centreDepth: step('Hc', '管心深さ', 'Centre depth', 'm'),
  energyLevel: kept('nodes', 'EL'),
  head: kept('nodes', 'WL'),
  startGround: step('GL0', '始点地盤高', 'Ground level at the start', 'm'),
  startCentre: step('FH0', '始点管中心高', 'Pipe centre at the start', 'm'),
  startHead: step('WL0', '始点動水位', 'Head at the start', 'm'),
  highWater: kept('nodes', 'HWL'),
  lowWater: kept('nodes', 'LWL'),
  staticLevel: kept('conditions', 'SWL'),
  pressureHead: step('hm', '有効水頭', 'Pressure head', 'm'),
  requiredHead: kept('nodes', 'hr'),
  marginHead: step('hs', '余裕水頭', 'Spare head', 'm'),
  staticHead: step('Hs', '静水頭', 'Static head', 'm'),
  runningPressure: step('Pr', '動水圧', 'Running pressure', 'MPa'),
  staticPressure: kept('pipes', 'Ps'),
  hammer: kept('pipes', 'Pi'),
  designPressure: kept('pipes', 'P'),

  waveSpeed: kept('pipes', 'a'),
  bulkModulus: step('K', '水の体積弾性係数', 'Bulk modulus of water', 'N/mm2'),
  roundTrip: step('2L/a', '圧力波の往復時間', 'Round trip of the wave', 's'),
  closingTime: step('T', '閉鎖時間', 'Closing time', 's'),
  calculatedHammer: step('Pi', '計算による水撃圧', 'Calculated hammer', 'MPa'),
  empiricalHammer: step('Pi', '経験則による水撃圧', 'Empirical hammer', 'MPa'),

  suctionLevel: step('WLs', '吸水位', 'Suction level', 'm'),
  deliveryLevel: step('WLd', '吐出し水位', 'Delivery level', 'm'),
  staticLift: step('Ha', '実揚程', 'Static lift', 'm'),
  totalHead: step('H', '全揚程', 'Total head', 'm'),
  ratedHead: step('H', '採用全揚程', 'Adopted total head', 'm'),
  efficiency: step('η', '効率', 'Efficiency', '%'),
  powerMargin: step('α', '余裕率', 'Power margin'),
  shaftPower: step('Pw', '軸動力', 'Shaft power', 'kW'),
  motorPower: step('Pm', '原動機出力', 'Motor output', 'kW'),

  cover: kept('pipes', 'H'),
  trenchWidth: kept('pipes', 'B'),
  soilUnitWeight: kept('pipes', 'w'),
  frictionAngle: kept('pipes', 'φ'),
  supportAngle: kept('pipes', '2θ'),
  reactionModulus: kept('pipes', 'e′'),
  elasticModulus: kept('pipes', 'E'),
  longModulus: step('EL', '長期弾性係数', 'Long-term modulus', 'N/mm2'),
  allowableStress: kept('pipes', 'σa'),
  stressRatio: kept('pipes', 'α'),
  pipeUnitWeight: kept('pipes', 'γp'),
  strength: step('S', '引張強さ', 'Tensile strength', 'N/mm2'),
  netThickness: step('t', '計算管厚', 'Wall used in the calculation', 'mm'),
  radius: step('R', '管厚中心半径', 'Mid-wall radius', 'm'),
  wheelLoad: step('P', '後輪荷重', 'Wheel load', 'kN'),
  axleLoad: step('P', '単位長さ当たりの輪荷重', 'Wheel load for each metre', 'kN/m'),
  impact: step('i', '衝撃係数', 'Impact factor'),
  reduction: step('β', '低減係数', 'Reduction factor'),
  earthLoad: step('Wv', '鉛直土圧', 'Earth load', 'kN/m2'),
  liveLoad: step('Ww', '活荷重', 'Live load', 'kN/m2'),
  otherLoad: step('Wo', 'その他の荷重', 'Other load', 'kN/m2'),
  totalLoad: step('W', '鉛直荷重の合計', 'Total vertical load', 'kN/m2'),
  sideLoad: step('Pv', '水平土圧', 'Side pressure', 'kN/m2'),
  ringCoefficient: step('K', '支持角による係数', 'Support coefficient'),
  lag: step('F1', '変形遅れ係数', 'Deflection lag factor'),
  moment: step('M', '曲げモーメント', 'Bending moment', 'kN·m/m'),
  requiredThickness: step('t', '必要管厚', 'Required wall', 'mm'),
  hoopStress: step('σt', '引張応力度', 'Hoop stress', 'N/mm2'),
  bendingStress: step('σb', '曲げ応力度', 'Bending stress', 'N/mm2'),
  deflection: step('ΔX', 'たわみ量', 'Deflection', 'mm'),
  deflectionRatio: step('δ', 'たわみ率', 'Deflection ratio', '%'),
  designDeflection: kept('pipes', 'δa'),

  angle: kept('fittings', 'θ'),
  effectiveLength: kept('fittings', 'B'),
  blockLength: kept('fittings', 'Lb'),
  blockWidth: kept('fittings', 'Bb'),
  blockHeight: kept('fittings', 'Hb'),
  depthToTop: step('H1', '上端までの深さ', 'Depth to the top', 'm'),
  depthToBottom: step('H2', '下端までの深さ', 'Depth to the bottom', 'm'),
  passiveCoefficient: step('Kp', '受働土圧係数', 'Passive earth pressure coefficient'),
  curveFactor: step('F', '曲面の補正係数', 'Factor for a curved face'),
  soilFriction: step('μ', '摩擦係数', 'Friction coefficient'),
  weight: step('W', '重量', 'Weight', 'kN'),
  thrust: step('P′', 'スラスト力', 'Thrust', 'kN'),
  passiveResistance: step('Rh', '受働土圧', 'Passive resistance', 'kN'),
  frictionResistance: step('Rf', '摩擦抵抗力', 'Friction resistance', 'kN'),
  frictionPerMetre: step('f', '単位長さ当たりの摩擦抵抗力', 'Friction for each metre', 'kN/m'),
  requiredLength: step('L', '必要一体化長', 'Required restrained length', 'm'),
  resistance: step('R', '抵抗力', 'Resistance', 'kN'),
  safetyFactor: step('S', '安全率', 'Safety factor'),
  requiredSafety: step('Sa', '所要安全率', 'Required safety factor'),

  drainageArea: kept('nodes', 'A'),
  totalArea: step('ΣA', '追加面積', 'Running area', 'ha'),
  runoffCoefficient: kept('nodes', 'C'),
  unitFlow: step('q', '単位流量', 'Flow for each hectare', 'm3/s/ha'),
  inletTime: kept('nodes', 't1'),
  travelTime: step('t2', '流下時間', 'Time of flow', 'min'),
  concentrationTime: step('t', '流達時間', 'Time of concentration', 'min'),
  rainfallA: step('a', '降雨強度式の a', 'a of the rainfall formula'),
  rainfallB: step('b', '降雨強度式の b', 'b of the rainfall formula'),
  rainfallN: step('n', '降雨強度式の n', 'n of the rainfall formula'),
  intensity: step('I', '降雨強度', 'Rainfall intensity', 'mm/h'),
  runoff: step('Q', '計画流出量', 'Design flow', 'm3/s'),
  roughness: kept('pipes', 'n'),
  slope: step('I', '勾配', 'Slope', '‰'),
  fullVelocity: step('V', '満管流速', 'Full-pipe velocity', 'm/s'),
  capacity: step('Qf', '流下能力', 'Capacity', 'm3/s'),
  spareCapacity: step('r', '余裕率', 'Spare capacity', '%'),
  upstreamInvert: kept('pipes', 'IL0'),
  downstreamInvert: kept('pipes', 'IL'),
  startCover: step('H0', '始点土かぶり', 'Cover at the start', 'm'),

  /** A column of unknown meaning that has a total. */
  amount: step('x', '値', 'Value'),
} satisfies Record<string, Describe>;

/** What a calculation may print: the inputs of the model, and the steps between them and its results. */
export type QuantityKey = keyof typeof DESCRIPTIONS;

export const QUANTITIES = Object.fromEntries(
  Object.entries(DESCRIPTIONS).map(([key, describe]) => [key, describe(key)]),
) as Readonly<Record<QuantityKey, Described>>;

export const isQuantity = (key: string): key is QuantityKey => Object.hasOwn(QUANTITIES, key);
