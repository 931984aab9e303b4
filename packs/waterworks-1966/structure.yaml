rules:
  structure.external-load: { clause: '3.3.1(2), table 3.3', basis: printed }

parameters:
  # The text lets a standard pipe serve "except in special cases", and does not say what these are. The covers are
  # those of table 3.3. Prestressed concrete is always calculated.
  external-load.ordinary:
    value:
      materials: [cast-iron, steel, asbestos-cement, reinforced-concrete, pvc]
      from: 1.2
      to: 2.4
    unit: m
    clause: '3.3.1(1)'
    basis: unconfirmed
  # The merged header cells are read in order. Both halves of the table agree on them, and so does its note 1.
  external-load.ductile-iron:
    unit: m
    clause: table 3.3
    basis: printed
    value:
      vehicle: T-20
      columns:
        - { cover: 2.4, head: 75 }
        - { cover: 2.1, head: 100 }
        - { cover: 2.1, head: 75 }
        - { cover: 1.8, head: 100 }
        - { cover: 1.8, head: 75 }
        - { cover: 1.5, head: 100 }
        - { cover: 1.5, head: 45 }
        - { cover: 1.2, head: 75 }
      sizes:
        - { upTo: 350, classes: [1, 1, 1, 1, 1, 1, 3, 3] }
        - { upTo: 1500, classes: [1, 1, 2, 1, 2, 2, 3, 3] }
