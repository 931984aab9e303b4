rules:
  pipe.catalogue: { clause: table 2.2.2, basis: printed }
  demand.peak: { clause: 2.4.2, basis: printed }
  hydraulics.c-value: { clause: '2.4.3, table 2.4.1', basis: printed }
  hydraulics.itemised-losses: { clause: 2.4.3, basis: printed }
  hydraulics.diameter: { clause: 2.4.3, basis: printed }
  hydraulics.required-head: { clause: 2.4.1(2)(3), basis: printed }
  hydraulics.positive-pressure: { clause: '2.4.1(1), 2.4.2', basis: printed }
  hydraulics.fire-case: { clause: 2.4.2, basis: printed }
  hydraulics.velocity-max: { clause: 2.4.4, basis: printed }
  hydraulics.velocity-mean: { clause: 2.4.4(2), basis: printed }
  hydraulics.static-pressure: { clause: 2.4.1(4), basis: printed }

parameters:
  pipe.unlisted: { value: advisory, clause: 2.2.2, basis: printed }
  pipe.sizes.ductile-iron: { value: [75, 2600], unit: mm, clause: table 2.2.2, basis: printed }
  pipe.sizes.steel: { value: [15, 3000], unit: mm, clause: table 2.2.2, basis: printed }
  pipe.sizes.stainless-steel: { value: [6, 1000], unit: mm, clause: table 2.2.2, basis: printed }
  pipe.sizes.pvc: { value: [13, 300], unit: mm, clause: table 2.2.2, basis: printed }
  pipe.sizes.polyethylene: { value: [13, 200], unit: mm, clause: table 2.2.2, basis: printed }
  pipe.usual-lining.ductile-iron: { value: mortar, clause: table 2.4.1, basis: printed }
  pipe.usual-lining.steel: { value: epoxy, clause: table 2.2.2, basis: printed }

  friction.form: { value: '10.666', clause: 2.4.3, basis: printed }
  diameter.meaning: { value: inner, clause: 2.4.3, basis: printed }
  diameter.too-large: { value: advisory, clause: 2.4.3, basis: printed }
  network.worst-levels: { value: [supply], clause: 2.4.1(2), basis: printed }

  c-value.cast-iron.mortar: &all { value: [{ c: 110 }], clause: table 2.4.1, basis: printed }
  c-value.ductile-iron.mortar: *all
  c-value.steel.epoxy: *all
  c-value.steel.mortar: *all
  c-value.stainless-steel: *all
  c-value.pvc: *all
  c-value.polyethylene: *all
  # The table has one value for every pipe that it lists. Table 2.2.2 allows this lining too.
  c-value.ductile-iron.epoxy: { value: [{ c: 110 }], clause: table 2.4.1, basis: unconfirmed }
  c-note.itemised: { value: 130, clause: 2.4.3, basis: printed }

  service.least-pressure: { value: 0.15, unit: MPa, clause: 2.4.1(3), basis: printed }
  service.most-static-pressure: { value: 0.74, unit: MPa, clause: 2.4.1(4), basis: printed }
  velocity.max-by-gravity: { value: 3.0, unit: m/s, clause: 2.4.4(1), basis: printed }
  # The guideline asks for an economic velocity, and gives no value. These are the irrigation packs'.
  velocity.pumped:
    unit: m/s
    clause: { ja: 設計基準「パイプライン」を準用, en: Borrowed from the national pipeline standard }
    basis: unconfirmed
    value:
      - { upTo: 150, low: 0.7, high: 1.0 }
      - { upTo: 400, low: 0.9, high: 1.6 }
      - { upTo: 800, low: 1.2, high: 1.8 }
