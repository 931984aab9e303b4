# Values of the national pipeline standard, whose text is not available. What is absent must be stated in the workbook.
parameters:
  material.unit-weight.ductile-iron:
    {
      value: 70,
      unit: kN/m3,
      clause: &national { ja: 設計基準「パイプライン」9.3, en: National pipeline standard 9.3 },
      basis: unconfirmed,
    }
  material.unit-weight.steel: { value: 77, unit: kN/m3, clause: *national, basis: unconfirmed }
  material.unit-weight.reinforced-concrete:
    { value: 24.5, unit: kN/m3, clause: *national, basis: unconfirmed }
  material.unit-weight.prestressed-concrete:
    { value: 24.5, unit: kN/m3, clause: *national, basis: unconfirmed }
  material.unit-weight.frpm: { value: 19.6, unit: kN/m3, clause: *national, basis: unconfirmed }
  material.unit-weight.pvc: { value: 14, unit: kN/m3, clause: *national, basis: unconfirmed }
  material.unit-weight.polyethylene: { value: 9.4, unit: kN/m3, clause: *national, basis: unconfirmed }

  # Short-term. Polyethylene and FRPM take the lowest of their grades.
  material.modulus.ductile-iron: { value: 160000, unit: N/mm2, clause: *national, basis: secondary }
  material.modulus.steel: { value: 200000, unit: N/mm2, clause: *national, basis: secondary }
  material.modulus.pvc: { value: 3000, unit: N/mm2, clause: *national, basis: secondary }
  material.modulus.polyethylene: { value: 1000, unit: N/mm2, clause: *national, basis: secondary }
  material.modulus.polyethylene.PE100: { value: 1300, unit: N/mm2, clause: *national, basis: secondary }
  material.modulus.polyethylene.HPPE: { value: 1300, unit: N/mm2, clause: *national, basis: secondary }
  material.modulus.frpm: { value: 14700, unit: N/mm2, clause: *national, basis: secondary }

  material.allowable-stress.ductile-iron: { value: 189, unit: N/mm2, clause: *national, basis: unconfirmed }
  material.allowable-stress.steel.STW400: { value: 140, unit: N/mm2, clause: *national, basis: unconfirmed }
  material.allowable-stress.steel.SS400: { value: 140, unit: N/mm2, clause: *national, basis: unconfirmed }
  material.allowable-stress.steel.SM400: { value: 140, unit: N/mm2, clause: *national, basis: unconfirmed }
  material.allowable-stress.steel.STPY400: { value: 140, unit: N/mm2, clause: *national, basis: unconfirmed }
  material.allowable-stress.pvc: { value: 15, unit: N/mm2, clause: *national, basis: unconfirmed }
  material.allowable-stress.steel.STW370:
    {
      value: 125,
      unit: N/mm2,
      clause: &borrowed { ja: 営農飲雑用水 表-2.6.21 を準用, en: Borrowed from farm water table 2.6.21 },
      basis: unconfirmed,
    }
  material.allowable-stress.steel.STW290: { value: 100, unit: N/mm2, clause: *borrowed, basis: unconfirmed }

  material.stress-ratio.ductile-iron: { value: 0.7, clause: *national, basis: unconfirmed }
  material.stress-ratio.steel: { value: 0.7, clause: *national, basis: unconfirmed }
  material.stress-ratio.pvc: { value: 0.55, clause: *national, basis: unconfirmed }
  material.stress-ratio.polyethylene: { value: 0.75, clause: *national, basis: unconfirmed }

  material.test-pressure.frpm.1種: { value: 2.6, unit: MPa, clause: JIS A 5350, basis: secondary }
  material.test-pressure.frpm.2種: { value: 2.1, unit: MPa, clause: JIS A 5350, basis: secondary }
  material.test-pressure.frpm.3種: { value: 1.4, unit: MPa, clause: JIS A 5350, basis: secondary }
  material.test-pressure.frpm.4種: { value: 1.0, unit: MPa, clause: JIS A 5350, basis: secondary }
  material.test-pressure.frpm.5種: { value: 0.5, unit: MPa, clause: JIS A 5350, basis: secondary }
