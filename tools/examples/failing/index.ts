import { calculated } from './calculated';
import { changed } from './changed';
import { type FailingExample } from './example';
import { quantities } from './quantities';

export { type FailingExample, type Shown } from './example';

const RING = { supportAngle: '90', radius: '0.100', thickness: '10.0', elasticModulus: '3000' };
const STEEL = { material: 'steel', pipeClass: 'STW400', lining: 'epoxy' } as const;
const VERTICAL_BEND = { pipe: 'M1', angle: 45, approachSlope: 0, effectiveLength: 1 };

/** These ask for a study that is lacking, and never fail or advise. Their examples are not checked. */
export const ONLY_ASKING = ['hydraulics.fire-case'];

/** For each rule, a design that it fails or advises against. */
export const FAILING: Readonly<Record<string, FailingExample | undefined>> = {
  'input.cell': changed('compliant', { pipes: { M2: { length: -380 } } }),
  'input.topology': changed('compliant', { pipes: { B2: { to: 'E3' } } }),
  'input.geometry': changed('compliant', { pipes: { M2: { distance: 400 } } }),
  'input.static-level': changed('compliant', { conditions: { staticLevel: 60 } }),
  'input.agreement': changed('farm-water', { conditions: { frostDepth: 30 } }),

  'calc.flow': changed('compliant', { pipes: { M2: { flow: 0.045 } } }),
  'calc.area': calculated('hydraulics', [{ innerDiameter: '300', area: '0.0491' }]),
  'calc.velocity': calculated('hydraulics', [{ innerDiameter: '300', flow: '0.070', velocity: '1.426' }]),
  'calc.gradient': calculated('hydraulics', [
    { innerDiameter: '300', flow: '0.070', c: '130', gradient: '2.367' },
  ]),
  'calc.loss': calculated('hydraulics', [{ length: '500', gradient: '3.367', frictionLoss: '1.184' }]),
  'calc.head': changed('compliant', { nodes: { J1: { head: 61.52 } } }),
  'calc.pressure': calculated('hammer', [{ staticPressure: '0.40', hammer: '0.35', designPressure: '0.65' }]),
  'calc.hammer': calculated('hammer', [{ length: '1200', waveSpeed: '1000', roundTrip: '1.20' }]),
  'calc.pump': calculated('hydraulics', [
    { suctionLevel: '10.00', deliveryLevel: '42.50', staticLift: '23.50' },
  ]),
  'calc.load': calculated('strength', [{ soilUnitWeight: '18', cover: '1.20', earthLoad: '12.60' }]),
  'calc.thickness': calculated('strength', [
    { designPressure: '0.80', outerDiameter: '216', allowableStress: '15', requiredThickness: '4.61' },
  ]),
  'calc.stress': calculated('strength', [
    { designPressure: '0.80', innerDiameter: '200', thickness: '10.0', hoopStress: '6.00' },
  ]),
  'calc.deflection': calculated('strength', [
    { earthLoad: '21.60', liveLoad: '35.24', ...RING, deflection: '0.857' },
  ]),
  'calc.thrust': calculated('thrust', [{ thrust: '196.35', resistance: '250.0', safetyFactor: '1.53' }]),
  'calc.runoff': calculated('sewers', [
    { runoffCoefficient: '0.60', intensity: '100.0', drainageArea: '1.50', runoff: '0.200' },
  ]),
  'calc.capacity': calculated('sewers', [
    { innerDiameter: '300', slope: '4.0', roughness: '0.013', fullVelocity: '1.125' },
  ]),
  'calc.level': calculated(
    'sewers',
    ['9.800', '9.600', '9.800'].map((downstreamInvert) => ({
      upstreamInvert: '10.000',
      slope: '4.0',
      length: '50.0',
      downstreamInvert,
    })),
  ),
  'calc.total': calculated(
    'hydraulics',
    ['1.20', '2.30', '3.40', '3.50'].map((headLoss) => ({ headLoss })),
    'part',
  ),
  'calc.carried': calculated(
    'strength',
    [{ staticPressure: '0.403' }, { staticPressure: '0.304' }],
    'origin',
  ),

  'formula.overwritten': quantities('C4', 40),
  'formula.pattern': quantities('C4', ['A3/B4', 17]),
  'formula.range': quantities('C7', ['SUM(C2:C5)', 101]),
  'formula.stale': quantities('A4', 300),
  'formula.error': quantities('C4', ['A4/#REF!']),

  'pipe.catalogue': changed('compliant', { pipes: { M2: { size: 900 } } }),
  'pipe.product': changed('farm-water', { pipes: { D1: { joint: 'GX' } } }),
  'pipe.solvents': changed('farm-water', { pipes: { D2: { solvents: 'yes' } } }),
  'pipe.corrosive-ground': changed('farm-water', { pipes: { D1: { corrosionProtected: 'no' } } }),
  'pipe.coating': changed('compliant', { pipes: { M1: { ...STEEL, pipeClass: 'SGP', coating: 'none' } } }),
  'pipe.stray-current': changed('compliant', {
    pipes: { M1: { ...STEEL, strayCurrent: 'yes', strayCurrentProtected: 'no' } },
  }),

  'demand.peak': changed('farm-water', { nodes: { A: { demand: 0.0014 } } }),

  'hydraulics.c-value': changed('compliant', { pipes: { M1: { c: 150 } } }),
  'hydraulics.itemised-losses': changed('farm-water', { pipes: { D1: { c: 130, lossCoefficient: 1 } } }),
  'hydraulics.diameter': changed('compliant', { pipes: { B2: { innerDiameter: 150 } } }),
  'hydraulics.other-losses': changed('compliant', { conditions: { standard: 'irrigation-h21' } }),
  'hydraulics.required-head': changed('compliant', { nodes: { E2: { requiredHead: 12 } } }),
  'hydraulics.positive-pressure': changed('farm-water'),
  'hydraulics.terminal-margin': changed('compliant', {
    conditions: { standard: 'irrigation-h21' },
    nodes: { E2: { requiredHead: 9 } },
  }),
  'hydraulics.spare-head': changed('sample-network', { conditions: { maxSpareHead: 4.5 } }),
  'hydraulics.flow-cases': changed('compliant', { conditions: { flowStudy: 'not-done' } }),
  'hydraulics.fire-case': changed('pumped-main', { conditions: { fireService: 'yes' } }),
  'hydraulics.velocity-max': changed('compliant', { pipes: { B1: { size: 75 } } }),
  'hydraulics.velocity-min': changed('compliant', { nodes: { E2: { demand: 0.003 } } }),
  'hydraulics.velocity-mean': changed('compliant', { nodes: { E1: { demand: 0.09 } } }),
  'hydraulics.static-head': changed('compliant', { conditions: { staticLevel: 150 } }),
  'hydraulics.static-pressure': changed('farm-water', { nodes: { R: { highWater: 185 } } }),

  'appurtenance.air-valve': changed('compliant', { nodes: { J2: { groundLevel: 54, centreLevel: 52.6 } } }),
  'appurtenance.drain': changed('compliant', { nodes: { J1: { groundLevel: 45.5, centreLevel: 44 } } }),
  'appurtenance.valve': changed('compliant', { pipes: { B1: { from: 'J1' } } }),

  'hammer.pressure': changed('compliant', { pipes: { B1: { hammer: 0.1 } } }),
  'hammer.design-pressure': changed('compliant', { pipes: { B1: { pressureRating: 0.3 } } }),
  'hammer.joint': changed('compliant', { pipes: { M1: { jointRating: 0.2 } } }),
  'hammer.fitting': changed('old-design', {
    conditions: { staticLevel: 140 },
    pipes: { '1-2': { material: 'cast-iron', pipeClass: '高圧管', lining: 'mortar' } },
    fittings: { F1: { kind: 'horizontal-bend', pipe: '1-2', pipeClass: '普通圧管' } },
  }),
  'hammer.negative-pressure': changed('pumped-main'),

  'cover.minimum': changed('compliant', { pipes: { M1: { cover: 0.9 } } }),
  'cover.agreed': changed('compliant', { pipes: { B1: { location: 'river', agreedCover: 2 } } }),
  'cover.flotation': changed('compliant', { pipes: { M2: { cover: 0.2, groundwaterDepth: 0 } } }),
  'cover.frost': changed('farm-water'),
  'cover.clearance': changed('farm-water', { pipes: { D2: { clearance: 0.2 } } }),

  'foundation.bed-thickness': changed('compliant', { pipes: { M1: { bedThickness: 100 } } }),
  'foundation.ground-class': changed('compliant', { pipes: { M2: { soil: 'clay', nValue: 2 } } }),
  'foundation.transition': changed('compliant', {
    nodes: { J1: { transition: 'no' } },
    pipes: { M1: { groundClass: 'rock' } },
  }),
  'foundation.under-invert': changed('compliant', {
    pipes: { B2: { bedding: 'clay', underInvert: 'clay' } },
  }),
  'foundation.structure-joint': changed('compliant', { pipes: { M1: { structureJoint: 'rigid' } } }),
  'foundation.concrete-cradle': changed('compliant', {
    pipes: { M1: { bedding: 'concrete', builtSupportAngle: 90, cradleWidth: 300, cradleDepth: 100 } },
  }),
  'foundation.grain-size': changed('compliant', { pipes: { M2: { grainSize: 50 } } }),
  'foundation.steel-coating': changed('compliant', {
    pipes: { M1: { ...STEEL, bedding: 'crushed-stone', coating: 'plastic', coatingThickness: 1.5 } },
  }),
  'foundation.solidified-strength': changed('compliant', {
    pipes: { B1: { bedding: 'solidified', unconfinedStrength: 150 } },
  }),
  'foundation.liquefaction': changed('compliant', { pipes: { M2: { liquefactionStudy: 'not-done' } } }),
  'foundation.soft-ground': changed('farm-water', { pipes: { D1: { bedThickness: 100 } } }),
  'foundation.settlement': changed('farm-water', { pipes: { D1: { addedLoad: 60, jointDeflection: 0.5 } } }),
  'foundation.support-angle': changed('compliant', { pipes: { M2: { builtSupportAngle: 180 } } }),
  'foundation.reaction-modulus': changed('compliant', { pipes: { M2: { reactionModulus: 5000 } } }),
  'foundation.deflection-test': changed('compliant', {
    conditions: { severalYears: 'yes' },
    pipes: { M1: { size: 1000, testedModulus: 2500 } },
  }),

  'thrust.sliding': changed('compliant', { fittings: { F1: { angle: 90, effectiveLength: 0.5 } } }),
  'thrust.uplift': changed('compliant', { fittings: { F5: { kind: 'crest-bend', ...VERTICAL_BEND } } }),
  'thrust.settlement': changed('compliant', {
    fittings: { F5: { kind: 'sag-bend', ...VERTICAL_BEND, allowableBearing: 50 } },
  }),
  'thrust.overturning': changed('compliant', {
    fittings: { F3: { blockLength: 0.3, blockWidth: 0.3, blockHeight: 0.8, blockCover: 1.15 } },
  }),

  'trench.slope': changed('farm-water', { pipes: { D2: { trenchDepth: 2.5, trenchSlope: 0 } } }),
  'trench.width': changed('farm-water', { pipes: { D2: { trenchBottomWidth: 0.4 } } }),

  'loads.vehicle': changed('compliant', { pipes: { M1: { vehicle: 'T-14' } } }),

  'structure.design-deflection': changed('compliant', { pipes: { M2: { designDeflection: 5 } } }),
  'structure.thickness': changed('compliant', { pipes: { M2: { thickness: 5 } } }),
  'structure.hoop-stress': changed('farm-water', { pipes: { D3: { thickness: 3 } } }),
  'structure.bending-stress': changed('farm-water', { pipes: { D3: { thickness: 2 } } }),
  'structure.deflection': changed('farm-water', { pipes: { D3: { thickness: 2 } } }),
  'structure.combined-load': changed('compliant', {
    pipes: {
      M1: {
        material: 'reinforced-concrete',
        pipeClass: undefined,
        thickness: 30,
        outerDiameter: 360,
        testLoad: 30,
        testPressure: 0.2,
      },
    },
  }),
  'structure.external-load': changed('old-design', {
    pipes: { '1-2': { material: 'ductile-iron', pipeClass: '3種', lining: 'mortar', greatestCover: 2.1 } },
    conditions: { staticLevel: 145 },
  }),
  'structure.stated-values': changed('compliant', { pipes: { M2: { allowableStress: 25 } } }),

  'seismic.liquefaction': changed('hilly'),
  'seismic.uplift': changed('hilly', { pipes: { P5: { groundwaterDepth: 0 } } }),
  'seismic.backfill': changed('hilly', {
    pipes: { P1: { groundwaterDepth: 1, backfill: 'sand', backfillCompaction: 85 } },
  }),
  'seismic.stated-fl': changed('hilly', { conditions: { flCoefficient: 0.3 } }),
  'seismic.stress': changed('hilly', { pipes: { P4: { proofStress: 20 } } }),
  'seismic.joint-expansion': changed('hilly', {
    pipes: { P4: { joint: 'K', unitLength: 6, allowableExpansion: 19 } },
  }),
  'seismic.joint-angle': changed('hilly', { pipes: { P4: { jointDeflection: 0.1 } } }),
  'seismic.strain': changed('hilly', {
    pipes: {
      P4: { ...STEEL, outerDiameter: 318.5, thickness: 6.4, joint: 'continuous', allowableStrain2: 0.05 },
    },
  }),
  'seismic.joint-type': changed('hilly', { pipes: { P5: { joint: 'K' } } }),
  'seismic.stated-results': changed('hilly', {
    seismicResults: [{ pipe: 'P4', quakeLevel: '2', expansion: 12.5 }],
  }),

  'sewer.overflow': changed('storm-sewer'),
  'sewer.capacity': changed('storm-sewer', { nodes: { M1: { drainageArea: 0.3 } } }),
  'sewer.freeboard': changed('storm-sewer'),
  'sewer.margin': changed('storm-sewer', { conditions: { capacityMargin: 20 } }),
  'sewer.manhole-size': changed('storm-sewer', { nodes: { M5: { largestPipe: 400 } } }),
  'sewer.drop-pipe': changed('storm-sewer', { pipes: { P8: { dropPipe: 'no' } } }),
  'sewer.step': changed('storm-sewer', { pipes: { P6: { upstreamInvert: 2.68 } } }),
  'sewer.crown-match': changed('storm-sewer', { pipes: { P2: { upstreamInvert: 3.72 } } }),
  'sewer.invert-height': changed('storm-sewer', { nodes: { M3: { invertHeight: 100 } } }),
};
