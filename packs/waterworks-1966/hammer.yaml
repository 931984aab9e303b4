rules:
  hammer.design-pressure: { clause: '3.3.1(2), table 3.2', basis: printed }
  hammer.fitting: { clause: '3.3.1(2), table 3.2', basis: printed }

parameters:
  hammer.method: { value: uniform, clause: 3.3.1(2), basis: printed }
  hammer.head: { value: 50, unit: m, clause: 3.3.1(2), basis: printed }

  # Prestressed concrete has no rating here. Each class of ductile iron has the highest head at which table 3.3 gives it.
  rating.classes.ductile-iron: { value: [3種, 2種, 1種], clause: table 3.3, basis: printed }
  rating.static-head.ductile-iron.1種: { value: 100, unit: m, clause: table 3.3, basis: printed }
  rating.static-head.ductile-iron.2種: { value: 100, unit: m, clause: table 3.3, basis: printed }
  rating.static-head.ductile-iron.3種: { value: 75, unit: m, clause: table 3.3, basis: printed }
  rating.classes.cast-iron: { value: [低圧管, 普通圧管, 高圧管], clause: table 3.2, basis: printed }
  rating.static-head.cast-iron.高圧管: { value: 100, unit: m, clause: table 3.2, basis: printed }
  rating.static-head.cast-iron.普通圧管: { value: 75, unit: m, clause: table 3.2, basis: printed }
  rating.static-head.cast-iron.低圧管: { value: 45, unit: m, clause: table 3.2, basis: printed }
  rating.classes.steel: { value: [普通圧管, 高圧管], clause: table 3.2, basis: printed }
  rating.static-head.steel.高圧管: { value: 150, unit: m, clause: table 3.2, basis: printed }
  rating.static-head.steel.普通圧管: { value: 110, unit: m, clause: table 3.2, basis: printed }
  # SGPW is galvanised steel.
  rating.static-head.steel.SGPW: { value: 100, unit: m, clause: table 3.2, basis: printed }
  rating.static-head.pvc: { value: 75, unit: m, clause: table 3.2, basis: printed }
  rating.classes.asbestos-cement: { value: [2種, 1種], clause: table 3.2, basis: printed }
  rating.static-head.asbestos-cement.1種: { value: 75, unit: m, clause: table 3.2, basis: printed }
  rating.static-head.asbestos-cement.2種: { value: 45, unit: m, clause: table 3.2, basis: printed }
  rating.concrete-share: { value: 0.5, clause: '3.3.1(2), table 3.2', basis: printed }
  rating.fitting.cast-iron:
    value: [{ pipeClass: 普通圧管, head: 75 }, { pipeClass: 高圧管, head: 100 }]
    unit: m
    clause: table 3.2
    basis: printed
  # Galvanised steel takes screwed fittings for 10 kg/cm².
  rating.fitting.steel:
    value: [{ pipeClass: SGPW, head: 100 }, { pipeClass: 高圧管, head: 150 }]
    unit: m
    clause: 'table 3.2, 8.3.1(4)'
    basis: printed

  # The standard has no calculation. These serve a workbook that has a scenario all the same.
  hammer.bulk-modulus:
    value: 2.03e6
    unit: kN/m2
    clause: &national { ja: 設計基準「パイプライン」, en: National pipeline standard }
    basis: secondary
  hammer.modulus.steel: { value: 200e6, unit: kN/m2, clause: *national, basis: secondary }
  hammer.modulus.ductile-iron: { value: 160e6, unit: kN/m2, clause: *national, basis: secondary }
  hammer.modulus.pvc: { value: 3e6, unit: kN/m2, clause: *national, basis: secondary }
