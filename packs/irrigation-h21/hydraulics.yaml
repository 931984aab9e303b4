rules:
  pipe.catalogue: { clause: table 3.7.3, basis: printed }
  pipe.coating: { clause: 'table 3.7.3, note', basis: printed }
  pipe.stray-current: { clause: table 3.7.3, basis: printed }
  hydraulics.c-value: { clause: table 4.4.2, basis: printed }
  hydraulics.diameter: { clause: eq. 4.2.5, basis: printed }
  hydraulics.other-losses: { clause: &other-losses { ja: p.パ 3-7 (3), en: p. 3-7 (3) }, basis: printed }
  hydraulics.flow-cases: { clause: *other-losses, basis: printed }
  hydraulics.required-head: { clause: '3.3', basis: printed }
  hydraulics.positive-pressure: { clause: '3.3', basis: printed }
  hydraulics.terminal-margin: { clause: &margin { ja: 3.3 (3) 末端余裕水頭, en: 3.3 (3) }, basis: printed }
  hydraulics.velocity-max: &velocity
    clause:
      &national { ja: 設計基準「パイプライン」許容流速, en: National pipeline standard (allowable velocity) }
    basis: unconfirmed
  hydraulics.velocity-min: *velocity
  hydraulics.velocity-mean: *velocity
  hydraulics.static-head: { clause: 'table 1.4.2, 3.3', basis: printed }

parameters:
  pipe.unlisted: { value: advisory, clause: table 3.7.3, basis: printed }
  pipe.sizes.reinforced-concrete: { value: [150, 3000], unit: mm, clause: table 3.7.3, basis: printed }
  pipe.sizes.prestressed-concrete: { value: [500, 2000], unit: mm, clause: table 3.7.3, basis: printed }
  pipe.sizes.ductile-iron: { value: [75, 2600], unit: mm, clause: table 3.7.3, basis: printed }
  pipe.sizes.steel: { value: [6, 3000], unit: mm, clause: table 3.7.3, basis: printed }
  pipe.sizes.galvanised: { value: [10, 300], unit: mm, clause: table 3.7.3, basis: printed }
  pipe.sizes.pvc: { value: [13, 700], unit: mm, clause: table 3.7.3, basis: printed }
  pipe.sizes.polyethylene: { value: [13, 300], unit: mm, clause: table 3.7.3, basis: printed }
  pipe.sizes.frpm: { value: [200, 3000], unit: mm, clause: table 3.7.3, basis: printed }
  pipe.usual-lining.ductile-iron: { value: mortar, clause: table 3.7.3, basis: printed }

  friction.form: { value: '10.67', clause: eq. 4.2.6, basis: printed }
  diameter.meaning: { value: bore, clause: eq. 4.2.5, basis: printed }
  diameter.too-large: { value: fail, clause: eq. 4.2.5, basis: printed }
  diameter.nominal-is-inner:
    value: [reinforced-concrete, prestressed-concrete, frpm]
    clause: JIS A 5372, A 5373, A 5350
    basis: unconfirmed
  other-losses.least: { value: 10, unit: '%', clause: *other-losses, basis: printed }

  c-value.cast-iron.none: &unlined { value: [{ c: 100 }], clause: table 4.4.2, basis: printed }
  c-value.ductile-iron.none: *unlined
  c-value.steel.none: *unlined
  c-value.steel.epoxy:
    value: [{ below: 350, c: 100 }, { below: 600, c: 110 }, { below: 800, c: 120 }, { c: 130 }]
    clause: table 4.4.2
    basis: printed
  c-value.cast-iron.mortar: &cement { value: [{ c: 130 }], clause: table 4.4.2, basis: printed }
  c-value.ductile-iron.mortar: *cement
  c-value.reinforced-concrete: *cement
  c-value.prestressed-concrete: *cement
  c-value.pvc: &plastic
    value: [{ upTo: 150, c: 140 }, { c: 150 }]
    clause: table 4.4.2, note 2
    basis: printed
  c-value.polyethylene: *plastic
  c-value.frpm: *plastic
  c-note.epoxy-field-joint: { value: { below: 800, c: 130 }, clause: 'table 4.4.2, note 1', basis: printed }

  terminal-margin.share: { value: 10, unit: '%', clause: *margin, basis: printed }
  terminal-margin.of: { value: friction, clause: *margin, basis: printed }
  terminal-margin.systems: { value: [conveyance, distribution], clause: *margin, basis: printed }
  terminal-margin.at-tanks: { value: false, clause: *margin, basis: printed }
  terminal-margin.shortfall: { value: fail, clause: *margin, basis: printed }

  velocity.max: { value: 5.0, unit: m/s, clause: *national, basis: unconfirmed }
  velocity.max-on-cement: { value: 3.0, unit: m/s, clause: *national, basis: unconfirmed }
  velocity.min: { value: 0.3, unit: m/s, clause: *national, basis: unconfirmed }
  velocity.mean: { value: 2.0, unit: m/s, clause: *national, basis: unconfirmed }
  velocity.mean-if-surge-safe: { value: 2.5, unit: m/s, clause: *national, basis: unconfirmed }
  velocity.pumped:
    value:
      - { upTo: 150, low: 0.7, high: 1.0 }
      - { upTo: 400, low: 0.9, high: 1.6 }
      - { upTo: 800, low: 1.2, high: 1.8 }
      - { upTo: 1500, low: 1.3, high: 2.0 }
      - { low: 1.4, high: 2.5 }
    unit: m/s
    clause: *national
    basis: unconfirmed

  static-head.high-pressure: { value: 100, unit: m, clause: 'table 1.4.2, 3.3', basis: printed }
