# The guideline's contents name 2.7, but the available text ends before it. So the method is the one used for
# irrigation, with the safety factors and the friction that the irrigation guideline prints.
rules:
  thrust.sliding: &rule
    clause: &own
      ja: 2.7（本文未入手のため用水パイプラインの方法による）
      en: '2.7 (text not available: by the method for irrigation)'
    basis: unconfirmed
  thrust.uplift: *rule
  thrust.settlement: *rule
  thrust.overturning:
    clause: &usual { ja: ブロックの転倒（一般的な慣行）, en: 'Overturning of a block, usual practice' }
    basis: unconfirmed

parameters:
  thrust.safety.sliding.bare: &sliding
    value: 1.5
    clause: &table { ja: 用水パイプライン 表-5.5.1, en: Irrigation table 5.5.1 }
    basis: secondary
  thrust.safety.sliding.block: *sliding
  thrust.safety.uplift.bare: { value: 1.2, clause: *table, basis: secondary }
  thrust.safety.uplift.block: { value: 1.2, clause: *table, basis: secondary }
  thrust.safety.settlement.bare: { value: 1.2, clause: *table, basis: secondary }
  thrust.safety.settlement.block: { value: 1.0, clause: *table, basis: secondary }
  thrust.safety.overturning.block: { value: 1.5, clause: *usual, basis: unconfirmed }
  thrust.overturning.severity: { value: advisory, clause: *usual, basis: unconfirmed }

  thrust.friction.steel: { value: 0.5, clause: *table, basis: secondary }
  thrust.friction.ductile-iron: { value: 0.5, clause: *table, basis: secondary }
  thrust.friction.pvc: { value: 0.3, clause: *table, basis: secondary }
  thrust.friction.polyethylene: { value: 0.3, clause: *table, basis: secondary }

  thrust.friction.block: { value: 0.5, clause: *own, basis: unconfirmed }
  thrust.passive-factor.pipe: { value: 0.65, clause: *own, basis: unconfirmed }
  thrust.passive-factor.block: { value: 1, clause: *own, basis: unconfirmed }
  thrust.sharp-slope: { value: 11.25, unit: '°', clause: *own, basis: unconfirmed }
  thrust.pipe-length: { value: 6, unit: m, clause: *own, basis: unconfirmed }
  thrust.block-unit-weight: { value: 23, unit: kN/m3, clause: *own, basis: unconfirmed }
  thrust.highest-velocity: { value: 5, unit: m/s, clause: *own, basis: unconfirmed }

  # For the weight that holds a fitting down.
  material.unit-weight.ductile-iron: { value: 70, unit: kN/m3, clause: *own, basis: unconfirmed }
  material.unit-weight.steel: { value: 77, unit: kN/m3, clause: *own, basis: unconfirmed }
  material.unit-weight.pvc: { value: 14, unit: kN/m3, clause: *own, basis: unconfirmed }
  material.unit-weight.polyethylene: { value: 9.4, unit: kN/m3, clause: *own, basis: unconfirmed }
