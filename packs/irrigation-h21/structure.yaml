rules:
  foundation.support-angle: { clause: '5.3.2, table 5.4.3', basis: printed }
  foundation.reaction-modulus: { clause: 'eq. 5.4.1, tables 5.4.5, 5.4.6', basis: printed }
  foundation.under-invert: { clause: 'table 5.4.3, note', basis: printed }
  foundation.deflection-test: { clause: 5.4 (5), basis: printed }
  structure.design-deflection: { clause: table 5.4.4, basis: printed }
  structure.thickness: { clause: '5.4', basis: printed }
  structure.deflection: { clause: '5.4, table 5.4.4', basis: printed }
  structure.combined-load: { clause: '5.4', basis: printed }
  structure.stated-values: { clause: '5.4', basis: printed }

parameters:
  support.built:
    { value: { flexible: 360, rigid: 120 }, unit: °, clause: '5.3.2, fig. 5.3.7', basis: printed }
  support.clay:
    {
      value: { upToSize: 300, flexible: 60, rigid: 30 },
      unit: °,
      clause: { ja: 表-5.4.3 注, en: 'table 5.4.3, note' },
      basis: printed,
    }
  foundation.under-invert:
    { value: [gravel, crushed-stone, sand], clause: 'table 5.4.3, note', basis: printed }
  support.usual: { value: { flexible: 120, rigid: 90 }, unit: °, clause: table 5.4.3, basis: unconfirmed }

  deflection.design-ratio:
    { value: { I: 3, firmBed: 4, II: 4 }, unit: '%', clause: table 5.4.4, basis: printed }
  deflection.firm-beds: { value: [gravel, crushed-stone], clause: 'table 5.4.4, note 2', basis: printed }

  # By trench, native soil and bedding.
  reaction.base:
    unit: kN/m2
    clause: table 5.4.6
    basis: printed
    value:
      sheet-pile:
        gravel: { sand: 3500, gravel: 5000 }
        sand: { sand: 3000, gravel: 4000 }
        clay: { sand: 2500, gravel: 3500 }
        other: { sand: 1000, gravel: 1500 }
      open-cut:
        gravel: { sand: 4500, gravel: 6000 }
        sand: { sand: 4000, gravel: 5500 }
        clay: { sand: 3000, gravel: 4000 }
        other: { sand: 1500, gravel: 2000 }
  reaction.width: { value: { perMetre: 0.1, most: 1.2 }, clause: eq. 5.4.2, basis: printed }
  reaction.compaction:
    value: { sand: { I: 1.0, II: 1.2 }, gravel: { I: 1.0, II: 1.1 } }
    clause: table 5.4.5
    basis: printed
  reaction.groundwater:
    value: { density: { I: 90, II: 95 }, less: 45, over: 50 }
    clause: eq. 5.4.3
    basis: printed
  reaction.small-pipe:
    { value: { upToSize: 300, modulus: 3000 }, unit: kN/m2, clause: 5.4 (5), basis: printed }
  reaction.small-pipe-governs: { value: false, clause: 5.4 (5), basis: printed }
  reaction.tested: { value: { fromSize: 1000, withinPercent: 10 }, clause: 5.4 (5), basis: printed }

  structure.method.ductile-iron: &flexible { value: flexible, clause: 5.4 (4), basis: printed }
  structure.method.steel: *flexible
  structure.method.pvc: *flexible
  structure.method.polyethylene: *flexible
  structure.method.frpm: { value: frpm, clause: 5.4 (4), basis: printed }
  structure.method.reinforced-concrete: &rigid { value: rigid, clause: '5.4', basis: printed }
  structure.method.prestressed-concrete: *rigid
  structure.corrosion.ductile-iron: &corrosion
    value: [{ upTo: 700, allowance: 1 }, { allowance: 0 }]
    unit: mm
    clause: 5.4 (4)
    basis: printed
  structure.corrosion.steel: *corrosion
  combined.self-weight: { value: true, clause: { ja: p.パ 5-9 (5), en: p. 5-9 (5) }, basis: printed }

  # The guideline leaves the rest to the national standard, whose text is not available.
  loads.prism-depth:
    value: 2
    unit: m
    clause: &national { ja: 設計基準「パイプライン」9.3, en: National pipeline standard 9.3 }
    basis: unconfirmed
  loads.prism-with-sheet-piles: { value: true, clause: *national, basis: unconfirmed }
  loads.t-load: { value: { width: 2.75, contact: 0.2 }, unit: m, clause: *national, basis: unconfirmed }
  loads.reduction: { value: { T-25: 0.9, T-20: 1, T-14: 1, T-10: 1 }, clause: *national, basis: unconfirmed }
  loads.impact:
    value: [{ below: 1.5, i: 0.4 }, { below: 2.5, i: 0.3 }, { i: 0.2 }]
    clause: *national
    basis: unconfirmed
  loads.impact-paved:
    value: [{ below: 1.5, i: 0.3 }, { below: 2.5, i: 0.2 }, { i: 0.1 }]
    clause: *national
    basis: unconfirmed
  loads.crowd: { value: 3, unit: kN/m2, clause: *national, basis: unconfirmed }
  loads.crowd-on-footway: { value: 5, unit: kN/m2, clause: *national, basis: unconfirmed }
  loads.snow-with-vehicles: { value: 1, unit: kN/m2, clause: *national, basis: unconfirmed }
  loads.snow-weight: { value: 3.5, unit: kN/m3, clause: *national, basis: unconfirmed }

  ring.moment:
    clause: *national
    basis: unconfirmed
    value:
      - { angle: 30, load: 0.468, water: 0.563, pipe: 0.179 }
      - { angle: 60, load: 0.377, water: 0.420, pipe: 0.134 }
      - { angle: 90, load: 0.314, water: 0.321, pipe: 0.102 }
      - { angle: 120, load: 0.275, water: 0.260, pipe: 0.083 }
      - { angle: 180, load: 0.250, water: 0.220, pipe: 0.070 }
  ring.moment-on-concrete:
    clause: *national
    basis: secondary
    value: [{ angle: 90, load: 0.303 }, { angle: 120, load: 0.243 }, { angle: 180, load: 0.220 }]
  ring.deflection:
    clause: *national
    basis: unconfirmed
    value:
      - { angle: 60, load: 0.103, water: 0.096, pipe: 0.191 }
      - { angle: 90, load: 0.096, water: 0.085, pipe: 0.169 }
      - { angle: 120, load: 0.089, water: 0.075, pipe: 0.149 }
      - { angle: 180, load: 0.083, water: 0.065, pipe: 0.131 }
  ring.side-pressure: { value: { deflection: 0.061, moment: 0.166 }, clause: *national, basis: unconfirmed }
  # By native soil and bedding.
  ring.lag:
    clause: *national
    basis: unconfirmed
    value:
      noneUpToSize: 300
      factors:
        gravel: { sand: 1.0, gravel: 1.0 }
        sand: { sand: 1.1, gravel: 1.0 }
        clay: { sand: 1.3, gravel: 1.2 }
        other: { sand: 1.5, gravel: 1.5 }

  # By nominal size, then by the wall as bought. 11 mm bought is 10 mm before its tolerance.
  structure.tolerance.ductile-iron:
    value: [{ walls: [{ upTo: 11, length: 1 }, { percentOfNet: 10 }] }]
    unit: mm
    clause: *national
    basis: unconfirmed
  structure.tolerance.steel:
    unit: mm
    clause: { ja: JIS G 3443-2 表 2 を準用, en: Borrowed from JIS G 3443-2 table 2 }
    basis: unconfirmed
    value:
      - { below: 350, walls: [{ percent: 12.5 }] }
      - { walls: [{ below: 7.5, length: 0.6 }, { below: 12.5, percent: 8 }, { length: 1 }] }

  combined.test-moment: { value: 0.318, clause: *national, basis: unconfirmed }
  combined.curve.reinforced-concrete: &concrete
    value: { exponent: 1.5, safety: 1.5 }
    clause: *national
    basis: unconfirmed
  combined.curve.prestressed-concrete: *concrete
  combined.curve.frpm: { value: { exponent: 2, safety: 2 }, clause: *national, basis: unconfirmed }
