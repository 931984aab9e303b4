# The available text gives no soil properties. These are the farm water guideline's, as usual practice.
parameters:
  soil.unit-weight: { value: 18, unit: kN/m3, clause: '5.4', basis: unconfirmed }
  soil.friction-angle: { value: 20, unit: °, clause: '5.4', basis: unconfirmed }
  soil.friction-angle-by-fines:
    value: [{ below: 5, angle: 30 }, { below: 15, angle: 25 }, { upTo: 50, angle: 20 }]
    unit: °
    clause: '5.4'
    basis: unconfirmed
