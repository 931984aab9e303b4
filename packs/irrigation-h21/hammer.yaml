# The guideline leaves water hammer to the national standard, whose text is not available.
rules:
  hammer.pressure: { clause: '3.3', basis: printed }
  hammer.design-pressure: { clause: '3.3', basis: printed }
  hammer.joint: { clause: table 3.7.1, basis: printed }
  hammer.negative-pressure:
    { clause: { ja: 3.3（営農飲雑用水 2.5.3 を準用）, en: '3.3, by farm water 2.5.3' }, basis: printed }

parameters:
  hammer.method: { value: system, clause: '3.3', basis: secondary }
  hammer.by-system.open: { value: { base: running, share: 0.2 }, unit: MPa, clause: '3.3', basis: secondary }
  hammer.by-system.closed:
    &closed { value: { base: static, share: 0.4, floor: 0.35 }, unit: MPa, clause: '3.3', basis: secondary }
  hammer.by-system.semi-closed: *closed
  hammer.by-system.pressure-tank: *closed
  hammer.by-system.distribution-tank:
    { value: { base: running, share: 0.6, floor: 0.45 }, unit: MPa, clause: '3.3', basis: secondary }
  hammer.by-system.direct:
    { value: { base: static, share: 0.6, floor: 0.45 }, unit: MPa, clause: '3.3', basis: secondary }
  # "Low pressure" is given no value. This is where the empirical rule itself changes.
  hammer.empirical-below: { value: 0.35, unit: MPa, clause: '3.3', basis: unconfirmed }

  # Only the title of table 3.7.1 is available. The workbook gives each rating, or an office's pack as rating.joint.
  rating.joint-needed: { value: true, clause: table 3.7.1, basis: printed }
  rating.by-calculation:
    value: [ductile-iron, steel, reinforced-concrete, prestressed-concrete]
    clause: '5.4'
    basis: unconfirmed
  rating.classes.pvc: { value: [VU, VM, VP, VH], clause: JIS K 6741, basis: secondary }
  rating.total.pvc.VU: { value: 0.6, unit: MPa, clause: '3.3, JIS K 6741', basis: secondary }
  rating.total.pvc.VM: { value: 0.8, unit: MPa, clause: '3.3, JIS K 6741', basis: unconfirmed }
  rating.total.pvc.VP: { value: 1.0, unit: MPa, clause: '3.3, JIS K 6741', basis: secondary }
  rating.total.pvc.HIVP: { value: 1.0, unit: MPa, clause: '3.3, JIS K 6741', basis: unconfirmed }
  rating.total.pvc.VH: { value: 1.25, unit: MPa, clause: '3.3', basis: unconfirmed }
  rating.classes.frpm: { value: [5種, 4種, 3種, 2種, 1種], clause: '3.3', basis: secondary }
  rating.share-of-test.frpm: { value: 0.5, clause: '3.3', basis: secondary }
  rating.total.frpm.1種: { value: 1.3, unit: MPa, clause: '3.3', basis: secondary }
  rating.total.frpm.2種: { value: 1.05, unit: MPa, clause: '3.3', basis: secondary }
  rating.total.frpm.3種: { value: 0.7, unit: MPa, clause: '3.3', basis: secondary }
  rating.total.frpm.4種: { value: 0.5, unit: MPa, clause: '3.3', basis: secondary }
  rating.total.frpm.5種: { value: 0.25, unit: MPa, clause: '3.3', basis: secondary }

  hammer.bulk-modulus:
    value: 2.03e6
    unit: kN/m2
    clause: &national { ja: 設計基準「パイプライン」, en: National pipeline standard }
    basis: secondary
  hammer.modulus.steel: { value: 200e6, unit: kN/m2, clause: *national, basis: secondary }
  hammer.modulus.ductile-iron: { value: 160e6, unit: kN/m2, clause: *national, basis: secondary }
  hammer.modulus.pvc: { value: 3e6, unit: kN/m2, clause: *national, basis: secondary }
