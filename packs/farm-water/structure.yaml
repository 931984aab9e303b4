rules:
  foundation.support-angle: { clause: '2.6.2(1), table 2.6.3', basis: printed }
  structure.thickness: { clause: '2.6.6, 2.6.7', basis: printed }
  structure.hoop-stress: { clause: '2.6.6, 2.6.8', basis: printed }
  structure.bending-stress: { clause: '2.6.6, 2.6.8', basis: printed }
  structure.deflection: { clause: '2.6.6, 2.6.8', basis: printed }
  structure.stated-values: { clause: 2.6.4, basis: printed }

parameters:
  support.general: { value: 60, unit: °, clause: table 2.6.3, basis: printed }
  support.firm-bottom: { value: 40, unit: °, clause: table 2.6.3, basis: printed }
  support.steel: { value: 90, unit: °, clause: table 2.6.3, basis: printed }

  loads.prism-depth: { value: 2, unit: m, clause: 2.6.5(1), basis: printed }
  loads.t-load: { value: { width: 2.75, contact: 0.2 }, unit: m, clause: 2.6.5(2), basis: printed }
  loads.reduction: { value: { T-25: 0.9, T-20: 1, T-14: 1, T-10: 1 }, clause: table 2.6.11, basis: printed }
  loads.impact:
    value: [{ below: 1.5, i: 0.5 }, { below: 6.5, i: 0.65, perMetre: 0.1 }, { i: 0 }]
    clause: table 2.6.12
    basis: printed
  # Two trucks side by side, as table 2.6.6 has them.
  loads.boussinesq:
    value: { add: [3.3, 1.5, 0.5], subtract: [1.3], length: 2 }
    unit: m
    clause: 2.6.5(2)
    basis: printed

  material.figures-fixed: { value: true, clause: 2.6.4, basis: printed }

  structure.method.pvc: { value: waterworks-pvc, clause: 2.6.6, basis: printed }
  plastic.design-stress.pvc: { value: 10.8, unit: N/mm2, clause: 2.6.6(1), basis: printed }
  # Reference table 2.6.4 misprints its unit as kN/m².
  material.allowable-stress.pvc: { value: 19.6, unit: N/mm2, clause: 2.6.6(2), basis: printed }
  material.modulus.pvc: { value: 3334, unit: N/mm2, clause: 2.6.6(3), basis: printed }
  plastic.deflection.pvc: { value: 5, unit: '%', clause: 2.6.6(3), basis: printed }
  # √(6Z), from the table's Z. The 40 mm size is the one that reproduces reference table 2.6.4.
  pvc.nominal-wall:
    value: { 40: 4.0, 50: 4.5, 75: 5.9, 100: 7.1, 150: 9.6, 200: 11.5, 250: 14.2, 300: 17.0 }
    unit: mm
    clause: table 2.6.13
    basis: printed
  pvc.coefficients:
    clause: tables 2.6.14, 2.6.15
    basis: printed
    value:
      - { angle: 60, k1Crown: 0.132, k1Invert: 0.223, k2Crown: 0.079, k2Invert: 0.011, k3: 0.102, k4: 0.03 }
      - { angle: 90, k1Crown: 0.12, k1Invert: 0.16, k2Crown: 0.079, k2Invert: 0.011, k3: 0.085, k4: 0.03 }
      - { angle: 120, k1Crown: 0.107, k1Invert: 0.121, k2Crown: 0.079, k2Invert: 0.011, k3: 0.07, k4: 0.03 }

  structure.method.ductile-iron: { value: waterworks-ductile-iron, clause: 2.6.7, basis: printed }
  # The strength is in N/mm². Kt and Kf take loads in kN/m².
  ductile-iron.formula:
    value: { staticFactor: 1.25, loadFactor: 8.4, strength: 420, ktCrown: 76e-6, ktInvert: 11e-6 }
    clause: 2.6.7
    basis: printed
  ductile-iron.kf:
    clause: table 2.6.16
    basis: printed
    value:
      - { angle: 40, crown: 140e-6, invert: 281e-6 }
      - { angle: 60, crown: 132e-6, invert: 223e-6 }
      - { angle: 90, crown: 120e-6, invert: 160e-6 }
      - { angle: 120, crown: 108e-6, invert: 122e-6 }
      - { angle: 180, crown: 96e-6, invert: 96e-6 }
  # Table 2.6.7, with the conditions of table 2.6.6 (kN/m³, degrees) and the hammer of table 2.5.1. Pressures are static, in MPa.
  ductile-iron.classes:
    clause: '2.6.4, table 2.6.7'
    basis: printed
    value:
      unitWeight: 18
      angle: 60
      hammer: 0.55
      pressures: [0.45, 0.75, 1.0, 1.5, 2.0]
      covers:
        - cover: 1.2
          sizes:
            - { upTo: 300, classes: [3, 3, 3, 3, 3] }
            - { upTo: 350, classes: [3, 3, 3, 3, 1] }
            - { upTo: 400, classes: [3, 3, 3, 3, 2] }
            - { upTo: 450, classes: [3, 3, 3, 3, 2] }
            - { upTo: 500, classes: [3, 3, 3, 3, 2] }
            - { upTo: 600, classes: [4, 4, 4, 3, 2] }
        - cover: 1.5
          sizes:
            - { upTo: 300, classes: [3, 3, 3, 3, 3] }
            - { upTo: 350, classes: [3, 3, 3, 3, 1] }
            - { upTo: 400, classes: [3, 3, 3, 3, 2] }
            - { upTo: 450, classes: [3, 3, 3, 3, 2] }
            - { upTo: 500, classes: [3, 3, 3, 3, 2] }
            - { upTo: 600, classes: [4, 4, 4, 3, 2] }
        - cover: 1.8
          sizes:
            - { upTo: 300, classes: [3, 3, 3, 3, 3] }
            - { upTo: 350, classes: [3, 3, 3, 3, 1] }
            - { upTo: 400, classes: [3, 3, 3, 3, 2] }
            - { upTo: 450, classes: [3, 3, 3, 3, 2] }
            - { upTo: 500, classes: [3, 3, 3, 3, 2] }
            - { upTo: 600, classes: [4, 4, 4, 3, 2] }
        - cover: 2.1
          sizes:
            - { upTo: 300, classes: [3, 3, 3, 3, 3] }
            - { upTo: 350, classes: [3, 3, 3, 3, 1] }
            - { upTo: 400, classes: [3, 3, 3, 3, 2] }
            - { upTo: 450, classes: [3, 3, 3, 3, 2] }
            - { upTo: 500, classes: [3, 3, 3, 3, 1] }
            - { upTo: 600, classes: [4, 4, 4, 3, 2] }
        - cover: 2.4
          sizes:
            - { upTo: 300, classes: [3, 3, 3, 3, 3] }
            - { upTo: 350, classes: [3, 3, 3, 3, 1] }
            - { upTo: 400, classes: [3, 3, 3, 3, 2] }
            - { upTo: 450, classes: [3, 3, 3, 3, 2] }
            - { upTo: 500, classes: [3, 3, 3, 3, 1] }
            - { upTo: 600, classes: [4, 4, 4, 3, 2] }
        - cover: 3.0
          sizes:
            - { upTo: 300, classes: [3, 3, 3, 3, 3] }
            - { upTo: 350, classes: [3, 3, 3, 3, 1] }
            - { upTo: 400, classes: [3, 3, 3, 3, 2] }
            - { upTo: 450, classes: [3, 3, 3, 3, 2] }
            - { upTo: 500, classes: [3, 3, 3, 2, 1] }
            - { upTo: 600, classes: [4, 4, 4, 2, 2] }
  # The text prints "× 1.0" for a thin wall. Table 2.6.7 follows "+ 1.0".
  ductile-iron.margin:
    value: { added: 2, thickFrom: 10, thickFactor: 1.1, thinAdded: 1.0 }
    unit: mm
    clause: 2.6.7
    basis: printed

  structure.method.steel: { value: waterworks-steel, clause: 2.6.8, basis: printed }
  structure.method.stainless-steel: { value: waterworks-steel, clause: 2.6.8, basis: printed }
  material.modulus.steel: { value: 200000, unit: N/mm2, clause: 2.6.8(2), basis: printed }
  material.allowable-stress.steel.STW290: { value: 100, unit: N/mm2, clause: table 2.6.21, basis: printed }
  material.allowable-stress.steel.STW370: { value: 125, unit: N/mm2, clause: table 2.6.21, basis: printed }
  material.allowable-stress.steel.STW400: { value: 140, unit: N/mm2, clause: table 2.6.21, basis: printed }
  material.allowable-stress.steel.SS400: { value: 140, unit: N/mm2, clause: table 2.6.21, basis: printed }
  material.allowable-stress.steel.SM400: { value: 140, unit: N/mm2, clause: table 2.6.21, basis: printed }
  steel.formula:
    { value: { shape: 1.5, deflection: 0.06146, moment: 0.08303 }, clause: 2.6.8, basis: printed }
  # The table prints its Kb row one column to the right. Its third row gives these.
  steel.coefficients:
    clause: table 2.6.20
    basis: printed
    value:
      - { angle: 60, kb: 0.189, kx: 0.103 }
      - { angle: 90, kb: 0.157, kx: 0.096 }
      - { angle: 120, kb: 0.138, kx: 0.089 }
      - { angle: 150, kb: 0.128, kx: 0.085 }
  steel.reaction:
    unit: N/mm2
    clause: table 2.6.18
    basis: printed
    value:
      plastic-fines: { none: 0, I: 0, II: 0 }
      fines: { none: 0.35, I: 1.4, II: 2.8 }
      mixed: { none: 0.7, I: 2.8, II: 7 }
      clean: { none: 1.4, I: 7, II: 14 }
  steel.deflection: { value: { coated: 5, mortar: 3 }, unit: '%', clause: table 2.6.22, basis: printed }

  structure.method.polyethylene: { value: waterworks-polyethylene, clause: 2.6.4, basis: printed }
  polyethylene.exempt:
    value: { unitWeight: 18, frictionAngle: [20, 30], cover: 0.6 }
    clause: 2.6.4, table 2.6.6
    basis: printed
  # By support angle and size, a value for each cover: stress in N/mm², deflection in %.
  polyethylene.results:
    clause: reference table 2.6.3
    basis: printed
    value:
      covers: [0.6, 0.8, 1.2, 1.5]
      angles:
        - angle: 60
          stress:
            50: [7.73, 5.75, 3.96, 3.34]
            75: [7.89, 5.88, 4.05, 3.41]
            100: [7.85, 5.86, 4.03, 3.40]
            150: [7.81, 5.85, 4.04, 3.41]
            200: [7.77, 5.85, 4.06, 3.43]
          deflection:
            50: [2.97, 2.21, 1.52, 1.28]
            75: [3.07, 2.29, 1.57, 1.33]
            100: [3.05, 2.27, 1.57, 1.32]
            150: [3.03, 2.27, 1.57, 1.32]
            200: [3.03, 2.28, 1.58, 1.34]
        - angle: 120
          stress:
            50: [5.98, 4.54, 3.11, 2.58]
            75: [6.10, 4.64, 3.18, 2.64]
            100: [6.07, 4.62, 3.17, 2.63]
            150: [6.04, 4.61, 3.17, 2.63]
            200: [6.01, 4.61, 3.19, 2.65]
          deflection:
            50: [2.72, 2.06, 1.41, 1.17]
            75: [2.81, 2.13, 1.46, 1.21]
            100: [2.79, 2.12, 1.46, 1.21]
            150: [2.78, 2.12, 1.46, 1.21]
            200: [2.78, 2.13, 1.47, 1.22]
  # Section 2.6.9 is not available. Rebuilt from the table above, it is 5 to 8% low at 120°, so 60° serves every angle.
  polyethylene.coefficients:
    value: [{ angle: 60, moment: 0.377, deflection: 0.103 }]
    clause: &rebuilt { ja: 2.6.9（参考表-2.6.3 から復元）, en: '2.6.9, rebuilt from reference table 2.6.3' }
    basis: unconfirmed
  polyethylene.trench-width: { value: 0.6, unit: m, clause: *rebuilt, basis: unconfirmed }
  material.modulus.polyethylene: { value: 700, unit: N/mm2, clause: *rebuilt, basis: unconfirmed }
  material.allowable-stress.polyethylene: { value: 8, unit: N/mm2, clause: *rebuilt, basis: unconfirmed }
  plastic.design-stress.polyethylene: { value: 8, unit: N/mm2, clause: *rebuilt, basis: unconfirmed }
  plastic.deflection.polyethylene: { value: 5, unit: '%', clause: *rebuilt, basis: unconfirmed }
