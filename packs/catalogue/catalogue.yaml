# Dimensions by nominal size, for the packs that share these products.
# A `more-` table holds further sizes whose source is less sure.
parameters:
  catalogue.classes.ductile-iron:
    {
      value: [4種, 3種, S種, 2種, 1種],
      clause: &products { ja: 製品規格, en: Product standards },
      basis: printed,
    }
  catalogue.outer.ductile-iron:
    unit: mm
    clause: JDPA G 1042, G 1049
    basis: secondary
    # prettier-ignore
    value: { 75: 93, 100: 118, 150: 169, 200: 220, 250: 271.6, 300: 322.8, 400: 425.6 }
  catalogue.more-outer.ductile-iron:
    unit: mm
    clause: JIS G 5526
    basis: unconfirmed
    # prettier-ignore
    value: { 350: 374, 450: 476.8, 500: 528, 600: 630.8, 700: 733, 800: 836, 900: 939, 1000: 1041, 1100: 1144, 1200: 1246, 1350: 1400, 1500: 1554 }
  catalogue.wall.ductile-iron.1種:
    unit: mm
    clause: JDPA G 1042, G 1049
    basis: secondary
    # prettier-ignore
    value: { 75: 7.5, 100: 7.5, 150: 7.5, 200: 7.5, 250: 7.5, 300: 7.5, 400: 8.5 }
  catalogue.more-wall.ductile-iron.1種:
    unit: mm
    clause: JIS G 5526
    basis: unconfirmed
    # prettier-ignore
    value: { 350: 7.5, 450: 9, 500: 9.5, 600: 11, 700: 12, 800: 13.5, 900: 15, 1000: 16.5, 1100: 18, 1200: 19.5, 1350: 21.5, 1500: 23.5 }
  catalogue.wall.ductile-iron.2種:
    unit: mm
    clause: JIS G 5526
    basis: unconfirmed
    # prettier-ignore
    value: { 400: 7.5, 450: 8, 500: 8.5, 600: 10, 700: 11, 800: 12, 900: 13, 1000: 14.5, 1100: 15.5, 1200: 17, 1350: 18.5, 1500: 20.5 }
  catalogue.wall.ductile-iron.3種:
    unit: mm
    clause: JIS G 5526
    basis: unconfirmed
    # prettier-ignore
    value: { 75: 6, 100: 6, 150: 6, 200: 6, 250: 6, 300: 6.5, 350: 6.5, 400: 7, 450: 7.5, 500: 8, 600: 9, 700: 10, 800: 11, 900: 12, 1000: 13, 1100: 14, 1200: 15, 1350: 16.5, 1500: 18 }
  catalogue.wall.ductile-iron.4種:
    unit: mm
    clause: JIS G 5526
    basis: unconfirmed
    # prettier-ignore
    value: { 600: 8.5, 700: 9, 800: 10, 900: 11, 1000: 12, 1100: 13, 1200: 13.5, 1350: 15, 1500: 16.5 }
  catalogue.wall.ductile-iron.S種:
    unit: mm
    clause: JDPA G 1042, G 1049
    basis: unconfirmed
    # prettier-ignore
    value: { 75: 6, 100: 6, 150: 6.5, 200: 6.5, 250: 6.5, 300: 7, 400: 7, 500: 8.5, 600: 10, 700: 11, 800: 12, 900: 13, 1000: 14.5 }
  catalogue.mortar.ductile-iron:
    unit: mm
    clause: JIS A 5314
    basis: unconfirmed
    # prettier-ignore
    value: { 75: 4, 100: 4, 150: 4, 200: 4, 250: 4, 300: 6, 350: 6, 400: 6, 450: 6, 500: 6, 600: 6, 700: 8, 800: 8, 900: 8, 1000: 10, 1100: 10, 1200: 10, 1350: 12, 1500: 12 }

  # The outer diameter is the table's 2r + t. STW400 has no one wall in a size, so the workbook states it.
  catalogue.classes.steel: { value: [STW290, STW370, STW400], clause: *products, basis: printed }
  catalogue.outer.steel:
    unit: mm
    clause: &steel { ja: 営農飲雑用水 表-2.6.17, en: Farm water table 2.6.17 }
    basis: printed
    # prettier-ignore
    value: { 80: 89.1, 100: 114.3, 125: 139.8, 150: 165.2, 200: 216.3, 250: 267.4, 300: 318.5 }
  catalogue.more-outer.steel:
    unit: mm
    clause: JIS G 3443-1
    basis: unconfirmed
    # prettier-ignore
    value: { 350: 355.6, 400: 406.4, 450: 457.2, 500: 508, 600: 609.6, 700: 711.2, 800: 812.8, 900: 914.4, 1000: 1016, 1100: 1117.6, 1200: 1219.2, 1350: 1371.6, 1500: 1524 }
  catalogue.wall.steel.STW290:
    unit: mm
    clause: *steel
    basis: printed
    # prettier-ignore
    value: { 80: 4.2, 100: 4.5, 125: 4.5, 150: 5.0, 200: 5.8, 250: 6.6, 300: 6.9 }
  catalogue.wall.steel.STW370:
    unit: mm
    clause: *steel
    basis: printed
    # prettier-ignore
    value: { 80: 4.5, 100: 4.9, 125: 5.1, 150: 5.5, 200: 6.4, 250: 6.4, 300: 6.4 }

  # PVC walls are minimum thicknesses. Each pack has its own VP.
  catalogue.wall.pvc.VU:
    unit: mm
    clause: JIS K 6741
    basis: secondary
    # prettier-ignore
    value: { 40: 1.8, 50: 1.8, 65: 2.2, 75: 2.7, 100: 3.1, 125: 4.1, 150: 5.1, 200: 6.5, 250: 7.8, 300: 9.2, 350: 10.5, 400: 11.8, 450: 13.2, 500: 14.6, 600: 17.8, 700: 21.0 }
  catalogue.wall.pvc.VM:
    unit: mm
    clause: JIS K 6741
    basis: unconfirmed
    # prettier-ignore
    value: { 350: 14.3, 400: 16.2, 450: 18.1, 500: 20.0 }

  catalogue.outer.polyethylene:
    unit: mm
    clause: JWWA K 144, PTC K 03
    basis: secondary
    # prettier-ignore
    value: { 50: 63, 75: 90, 100: 125, 150: 180, 200: 250 }
  catalogue.wall.polyethylene: &waterworks
    unit: mm
    clause: JWWA K 144, PTC K 03
    basis: unconfirmed
    # prettier-ignore
    value: { 50: 5.8, 75: 8.2, 100: 11.4, 150: 16.4, 200: 22.7 }
  catalogue.wall.polyethylene.HPPE: *waterworks

  catalogue.classes.frpm: { value: [5種, 4種, 3種, 2種, 1種], clause: *products, basis: printed }
