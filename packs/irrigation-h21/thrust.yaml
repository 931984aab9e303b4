# The guideline prints the safety factors and the pipes' friction. The formulas are the national standard's.
rules:
  thrust.sliding: { clause: '5.5.3, table 5.5.1', basis: unconfirmed }
  thrust.uplift: { clause: '5.5.3, table 5.5.1', basis: unconfirmed }
  thrust.settlement: { clause: '5.5.3, table 5.5.1', basis: unconfirmed }
  # Table 5.5.1 has no row for overturning, so it is only advice.
  thrust.overturning:
    clause: &usual { ja: ブロックの転倒（一般的な慣行）, en: 'Overturning of a block, usual practice' }
    basis: unconfirmed

parameters:
  thrust.safety.sliding.bare: { value: 1.5, clause: table 5.5.1, basis: printed }
  thrust.safety.sliding.block: { value: 1.5, clause: table 5.5.1, basis: printed }
  thrust.safety.uplift.bare: { value: 1.2, clause: table 5.5.1, basis: printed }
  thrust.safety.uplift.block: { value: 1.2, clause: table 5.5.1, basis: printed }
  thrust.safety.settlement.bare: { value: 1.2, clause: table 5.5.1, basis: printed }
  thrust.safety.settlement.block: { value: 1.0, clause: table 5.5.1, basis: printed }
  thrust.safety.overturning.block: { value: 1.5, clause: *usual, basis: unconfirmed }
  thrust.overturning.severity: { value: advisory, clause: *usual, basis: unconfirmed }

  thrust.friction.reinforced-concrete: { value: 0.5, clause: table 5.5.1, basis: printed }
  thrust.friction.prestressed-concrete: { value: 0.5, clause: table 5.5.1, basis: printed }
  thrust.friction.plain-concrete: { value: 0.5, clause: table 5.5.1, basis: printed }
  thrust.friction.steel: { value: 0.5, clause: table 5.5.1, basis: printed }
  thrust.friction.ductile-iron: { value: 0.5, clause: table 5.5.1, basis: printed }
  thrust.friction.pvc: { value: 0.3, clause: table 5.5.1, basis: printed }
  thrust.friction.polyethylene: { value: 0.3, clause: table 5.5.1, basis: printed }
  thrust.friction.frpm: { value: 0.3, clause: table 5.5.1, basis: printed }

  # As for a concrete pipe.
  thrust.friction.block: { value: 0.5, clause: '5.5.3', basis: unconfirmed }
  # A curved back takes less than Rankine's passive pressure. A block's flat face takes it all.
  thrust.passive-factor.pipe: { value: 0.65, clause: '5.5.3', basis: unconfirmed }
  thrust.passive-factor.block: { value: 1, clause: '5.5.3', basis: unconfirmed }
  # The second smallest standard bend. A smaller change of mean slope can be spread over the joints.
  thrust.sharp-slope: { value: 11.25, unit: '°', clause: '5.5.3', basis: unconfirmed }
  # The longest of the usual straight pipes.
  thrust.pipe-length: { value: 6, unit: m, clause: '5.5.3', basis: unconfirmed }
  # Plain concrete.
  thrust.block-unit-weight: { value: 23, unit: kN/m3, clause: '5.5.3', basis: unconfirmed }
