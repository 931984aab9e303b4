# The audit of the designer's arithmetic on its own printed inputs, for every standard.
rules:
  calc.area: &calc { clause: { ja: 計算書の検算, en: Recalculation }, basis: printed }
  calc.gradient: *calc
  calc.hammer: *calc
  calc.pump: *calc
  calc.load: *calc
  calc.thickness: *calc
  calc.stress: *calc
  calc.deflection: *calc
  calc.thrust: *calc
  calc.runoff: *calc
  calc.capacity: *calc
  calc.level: *calc
  calc.total: *calc
  calc.carried: *calc

# What designers take from one standard or another, and seldom print. These numbers only show what was
# calculated. Whether the standard in force allows it is for its own rules to say.
parameters:
  calc.usual-hammer:
    clause:
      ja: 設計基準「パイプライン」、営農飲雑用水 表-2.5.1
      en: National pipeline standard, farm water table 2.5.1
    basis: secondary
    value:
      hammerRules: [{ share: 0.4, floor: 0.35 }, { share: 0.6, floor: 0.45 }, { share: 0.2 }]
      fixedHammers: [0.55, 0.25]
      bulkModulus: 2.03e6
  calc.usual-loads:
    clause:
      ja: 設計基準「パイプライン」9.3、営農飲雑用水 2.6.5
      en: National pipeline standard 9.3, farm water 2.6.5
    basis: unconfirmed
    value:
      # 1.8 tf/m3 is 17.65 kN/m3.
      soilWeights: [18, 17.65, 19, 20, 17, 16]
      # The second of each is two fifths of the vehicle's weight, at 10 kN to the tonne.
      wheels: { T-25: [100, 98], T-20: [78, 80], T-14: [55, 56], T-10: [39, 40] }
      impacts:
        - [{ below: 1.5, i: 0.4 }, { below: 2.5, i: 0.3 }, { i: 0.2 }]
        - [{ below: 1.5, i: 0.3 }, { below: 2.5, i: 0.2 }, { i: 0.1 }]
        - [{ below: 1.5, i: 0.5 }, { below: 6.5, i: 0.65, perMetre: 0.1 }, { i: 0 }]
      reductions: [0.9, 1]
      spread: { width: 2.75, contact: 0.2 }
      wheelLayout: { add: [3.3, 1.5, 0.5], subtract: [1.3], length: 2 }
  calc.usual-ring:
    clause:
      ja: 設計基準「パイプライン」9.3、営農飲雑用水 2.6.6、2.6.7
      en: National pipeline standard 9.3, farm water 2.6.6 and 2.6.7
    basis: unconfirmed
    value:
      moments:
        - { angle: 30, load: 0.468, water: 0.563, pipe: 0.179 }
        - { angle: 60, load: 0.377, water: 0.420, pipe: 0.134 }
        - { angle: 90, load: 0.314, water: 0.321, pipe: 0.102 }
        - { angle: 120, load: 0.275, water: 0.260, pipe: 0.083 }
        - { angle: 180, load: 0.250, water: 0.220, pipe: 0.070 }
        # On concrete.
        - { angle: 90, load: 0.303 }
        - { angle: 120, load: 0.243 }
        - { angle: 180, load: 0.220 }
      deflections:
        - { angle: 60, load: 0.103, water: 0.096, pipe: 0.191 }
        - { angle: 90, load: 0.096, water: 0.085, pipe: 0.169 }
        - { angle: 120, load: 0.089, water: 0.075, pipe: 0.149 }
        - { angle: 180, load: 0.083, water: 0.065, pipe: 0.131 }
      sidePressure: { deflection: 0.061, moment: 0.166 }
      # Each pair serves the earth load and the wheel load: PVC at the invert and the crown, then ductile iron.
      bareRings:
        - { angle: 40, moments: [[0.281, 0.011], [0.14, 0.076]] }
        - angle: 60
          moments: [[0.223, 0.011], [0.132, 0.079], [0.132, 0.076]]
          deflection: [0.102, 0.03]
        - { angle: 90, moments: [[0.16, 0.011], [0.12, 0.079], [0.12, 0.076]], deflection: [0.085, 0.03] }
        - angle: 120
          moments: [[0.121, 0.011], [0.107, 0.079], [0.122, 0.011], [0.108, 0.076]]
          deflection: [0.07, 0.03]
        - { angle: 180, moments: [[0.096, 0.011], [0.096, 0.076]] }
      ductileIron: { staticFactor: 1.25, loadFactor: 8.4, strength: 420 }
      stressRatios: [0.7, 0.55, 0.75]
      lags: [1, 1.1, 1.2, 1.3, 1.5]
      pipeWeights: { ductile-iron: 70, steel: 77, frpm: 19.6, pvc: 14, polyethylene: 9.4 }
  calc.usual-thrust:
    clause: { ja: 設計基準「パイプライン」, en: National pipeline standard }
    basis: unconfirmed
    value: { curveFactors: [0.65, 1] }
  calc.usual-sewer:
    clause: { ja: コンクリート管・塩化ビニル管の慣用値, en: Usual values for concrete and PVC }
    basis: unconfirmed
    value: { roughnesses: [0.013, 0.01] }
