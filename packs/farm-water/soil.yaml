parameters:
  soil.unit-weight: { value: 18, unit: kN/m3, clause: '2.6.5(1)', basis: printed }
  soil.friction-angle: { value: 20, unit: °, clause: table 2.6.8, basis: printed }
  soil.friction-angle-by-fines:
    value: [{ below: 5, angle: 30 }, { below: 15, angle: 25 }, { upTo: 50, angle: 20 }]
    unit: °
    clause: table 2.6.8
    basis: printed
