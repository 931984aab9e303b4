rules:
  pipe.catalogue: { clause: '3.3.1(1), table 3.1', basis: printed }
  hydraulics.c-value: { clause: '3.3.2(2), table 3.4', basis: printed }
  hydraulics.required-head: { clause: 3.3.2(1), basis: printed }
  # The clause asks that the pipe carry its flow on the least grade line. It does not name the pressure.
  hydraulics.positive-pressure: { clause: 3.3.2(1), basis: unconfirmed }

parameters:
  pipe.unlisted: { value: fail, clause: 3.3.1(1), basis: printed }
  pipe.sizes.cast-iron: &iron { value: [75, 1500], unit: mm, clause: table 3.1, basis: printed }
  pipe.sizes.ductile-iron: *iron
  pipe.sizes.steel: { value: [80, 1500], unit: mm, clause: table 3.1, basis: printed }
  pipe.sizes.galvanised: { value: [80, 300], unit: mm, clause: table 3.1, basis: printed }
  pipe.sizes.prestressed-concrete: { value: [500, 2000], unit: mm, clause: table 3.1, basis: printed }
  pipe.sizes.asbestos-cement: { value: [75, 600], unit: mm, clause: table 3.1, basis: printed }
  pipe.sizes.pvc: { value: [75, 100], unit: mm, clause: table 3.1, basis: printed }
  # The clause allows it, and the table gives it no sizes.
  pipe.sizes.reinforced-concrete: { value: any, unit: mm, clause: 3.3.1(1), basis: printed }

  friction.form: { value: '10.666', clause: eq. 3.3, basis: printed }
  diameter.meaning: { value: inner, clause: eq. 3.3, basis: printed }
  # The dimensions of the products of that time are not available.
  diameter.nominal-is-inner:
    value: [cast-iron, ductile-iron, steel, asbestos-cement, prestressed-concrete, reinforced-concrete, pvc]
    clause: table 3.1
    basis: unconfirmed
  network.worst-levels: { value: [supply, delivery], clause: 3.3.2(1), basis: printed }

  # Unlined iron and steel, as after 20 years.
  c-value.cast-iron.none: &aged { value: [{ c: 100 }], clause: table 3.4, basis: printed }
  c-value.ductile-iron.none: *aged
  c-value.steel.none: *aged
  c-value.cast-iron.mortar: &lasting { value: [{ c: 130 }], clause: table 3.4, basis: printed }
  c-value.ductile-iron.mortar: *lasting
  c-value.steel.epoxy: *lasting
  c-value.steel.mortar: *lasting
  c-value.asbestos-cement: *lasting
  c-value.reinforced-concrete: *lasting
  c-value.prestressed-concrete: *lasting
  c-value.pvc: *lasting
  c-note.not-itemised: { value: 110, clause: table 3.4, basis: printed }
