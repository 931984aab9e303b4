rules:
  hammer.pressure: { clause: '2.5.1, table 2.5.1', basis: printed }
  hammer.design-pressure: { clause: '2.2.2(2), table 2.2.2', basis: printed }
  hammer.joint: { clause: 2.2.2(2), basis: printed }
  hammer.negative-pressure: { clause: '2.5.3, 2.5.4', basis: printed }

parameters:
  hammer.method: { value: material, clause: 2.5.1, basis: printed }
  hammer.by-material.ductile-iron: &metal { value: 0.55, unit: MPa, clause: table 2.5.1, basis: printed }
  hammer.by-material.steel: *metal
  hammer.by-material.stainless-steel: *metal
  hammer.by-material.pvc: &plastic { value: 0.25, unit: MPa, clause: table 2.5.1, basis: printed }
  hammer.by-material.polyethylene: *plastic

  rating.by-calculation: { value: [ductile-iron], clause: 2.6.7, basis: printed }
  rating.static.steel: { value: 1.0, unit: MPa, clause: table 2.2.2, basis: printed }
  rating.total.steel: { value: 2.9, unit: MPa, clause: table 2.2.2, basis: printed }
  rating.static.pvc: &resin { value: 0.75, unit: MPa, clause: table 2.2.2, basis: printed }
  rating.static.polyethylene: *resin
  # The table's value is that of waterworks pipe, which is VP. The thinner classes keep their own ratings.
  rating.classes.pvc: { value: [VU, VM, VP], clause: JIS K 6741, basis: secondary }
  rating.total.pvc.VU: { value: 0.6, unit: MPa, clause: '2.2.2(2), JIS K 6741', basis: secondary }
  rating.total.pvc.VM: { value: 0.8, unit: MPa, clause: '2.2.2(2), JIS K 6741', basis: unconfirmed }

  # The table is in kgf/m², here times 9.8. It prints κ as 2.07e9, ten times what water has.
  hammer.sound-speed: { value: 1425, unit: m/s, clause: table 2.5.2, basis: printed }
  hammer.bulk-modulus: { value: 2.0286e6, unit: kN/m2, clause: table 2.5.2, basis: printed }
  hammer.modulus.steel: { value: 205.8e6, unit: kN/m2, clause: table 2.5.2, basis: printed }
  hammer.modulus.ductile-iron: { value: 156.8e6, unit: kN/m2, clause: table 2.5.2, basis: printed }
  hammer.modulus.pvc: { value: 2.94e6, unit: kN/m2, clause: table 2.5.2, basis: printed }
