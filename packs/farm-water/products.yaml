rules:
  pipe.product: { clause: '2.2.2(1), table 2.2.2', basis: printed }
  pipe.solvents: { clause: 2.2.2(3), basis: printed }
  pipe.corrosive-ground: { clause: 2.2.2(3), basis: printed }

parameters:
  pipe.harmed-by-solvents: { value: [pvc, polyethylene], clause: 2.2.2(3), basis: printed }
  # The table calls the plastics and stainless steel resistant, and says that these corrode once their coating is harmed.
  pipe.corroding: { value: [ductile-iron, cast-iron, steel], clause: table 2.2.1, basis: printed }

  # Straight pipes. The joints U, UF, US and PN have no choice of their own in a workbook, so their rows name no joint.
  pipe.products.ductile-iron:
    unit: mm
    clause: table 2.2.2(1)
    basis: printed
    value:
      - standards: &jis [JIS G 5526, JWWA G 113]
        joint: K
        sizes: [75, 2600]
        classes: &all [1種, 1.5種, 2種, 2.5種, 3種, 3.5種, 4種, 4.5種]
      - { standards: *jis, joint: T, sizes: [75, 2000], classes: *all }
      - { standards: *jis, joint: NS, sizes: [75, 450], classes: [1種, 3種] }
      - { standards: *jis, joint: S, sizes: [1100, 2600], classes: [1種, 1.5種, 2種, 2.5種, 3種] }
      - { standards: *jis, sizes: [800, 2600], classes: [PF種] }
      - { standards: [JDPA G 1042], joint: NS, sizes: [75, 1000], classes: [1種, 3種, S種] }
      - { standards: [JDPA G 1042-2], joint: NS-E, sizes: [75, 150], classes: [E種] }
      - { standards: [JDPA G 1042-2], joint: NS, sizes: [75, 150], classes: [E種] }
      - { standards: [JDPA G 1046], sizes: [300, 1500], classes: [1種, 2種, 3種, 4種] }
      - { standards: [JDPA G 1049], joint: GX, sizes: [75, 450], classes: [1種, S種] }
      - { standards: [JDPA G 1029], joint: T, sizes: [250, 700], classes: [1種, 2種, 3種, 4種, 5種] }
      - { standards: [JDPA G 1029], sizes: [800, 2600], classes: [1種, 2種, 3種, 4種, 5種] }
  # The grades are those of table 2.6.21.
  pipe.products.steel:
    unit: mm
    clause: table 2.2.2(1)
    basis: printed
    value:
      - { standards: [JIS G 3443, JWWA G 117], sizes: [80, 3000], classes: [STW, SS400, SM400] }
      - { standards: [JIS G 3469], sizes: [15, 2000], classes: [] }
      - { standards: [JWWA K 116], sizes: [15, 150], classes: [] }
      - { standards: [JWWA K 132], sizes: [15, 100], classes: [] }
      - { standards: [WSP 018, WSP 068], sizes: [350, 3000], classes: [] }
  pipe.products.stainless-steel:
    unit: mm
    clause: table 2.2.2(2)
    basis: printed
    value:
      - { standards: [JIS G 3459, JIS G 3448], sizes: [6, 300] }
      - { standards: [JIS G 3468], sizes: [150, 1000] }
      - { standards: [JWWA G 115, JWWA G 119], sizes: [13, 50] }
  # Clause 2.6.6 names JWWA K 127 for the pipe that the table lists as K 129.
  pipe.products.pvc:
    unit: mm
    clause: table 2.2.2(2)
    basis: printed
    value:
      - { standards: [JIS K 6742], sizes: [13, 150], classes: [VP] }
      - { standards: [JWWA K 129, JWWA K 127], sizes: [50, 150], classes: [VP] }
      - { standards: [AS 20], sizes: [200, 300], classes: [VP] }
      - { standards: [AS 33], sizes: [125, 300], classes: [VP] }
  pipe.products.polyethylene:
    unit: mm
    clause: table 2.2.2(2)
    basis: printed
    value:
      - { standards: [JWWA K 144], sizes: [50, 150] }
      - { standards: [PTC K 03, PWA 001], sizes: [50, 200] }
      - { standards: [JIS K 6762], sizes: [13, 50] }
