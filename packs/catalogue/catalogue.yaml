# Dimensions by nominal size, for the packs that share these products.
parameters:
  catalogue.outer.ductile-iron:
    unit: mm
    clause: JIS G 5526
    basis: unconfirmed
    value:
      {
        75: 93,
        100: 118,
        150: 169,
        200: 220,
        250: 271.6,
        300: 322.8,
        350: 374,
        400: 425.6,
        450: 476.8,
        500: 528,
        600: 630.8,
        700: 733,
        800: 836,
        900: 939,
        1000: 1041,
        1100: 1144,
        1200: 1246,
        1350: 1400,
        1500: 1554,
      }
  catalogue.wall.ductile-iron.1種:
    unit: mm
    clause: JIS G 5526
    basis: unconfirmed
    value:
      {
        75: 7.5,
        100: 7.5,
        150: 7.5,
        200: 7.5,
        250: 7.5,
        300: 7.5,
        350: 7.5,
        400: 8.5,
        450: 9,
        500: 9.5,
        600: 11,
        700: 12,
        800: 13.5,
        900: 15,
        1000: 16.5,
        1100: 18,
        1200: 19.5,
        1350: 21.5,
        1500: 23.5,
      }
  catalogue.wall.ductile-iron.2種:
    unit: mm
    clause: JIS G 5526
    basis: unconfirmed
    value:
      {
        400: 7.5,
        450: 8,
        500: 8.5,
        600: 10,
        700: 11,
        800: 12,
        900: 13,
        1000: 14.5,
        1100: 15.5,
        1200: 17,
        1350: 18.5,
        1500: 20.5,
      }
  catalogue.wall.ductile-iron.3種:
    unit: mm
    clause: JIS G 5526
    basis: unconfirmed
    value:
      {
        75: 6,
        100: 6,
        150: 6,
        200: 6,
        250: 6,
        300: 6.5,
        350: 6.5,
        400: 7,
        450: 7.5,
        500: 8,
        600: 9,
        700: 10,
        800: 11,
        900: 12,
        1000: 13,
        1100: 14,
        1200: 15,
        1350: 16.5,
        1500: 18,
      }
  catalogue.wall.ductile-iron.4種:
    unit: mm
    clause: JIS G 5526
    basis: unconfirmed
    value: { 600: 8.5, 700: 9, 800: 10, 900: 11, 1000: 12, 1100: 13, 1200: 13.5, 1350: 15, 1500: 16.5 }
  catalogue.wall.ductile-iron.S種:
    unit: mm
    clause: JDPA G 1042, G 1049
    basis: unconfirmed
    value:
      {
        75: 6,
        100: 6,
        150: 6.5,
        200: 6.5,
        250: 6.5,
        300: 7,
        400: 7,
        500: 8.5,
        600: 10,
        700: 11,
        800: 12,
        900: 13,
        1000: 14.5,
      }
  catalogue.mortar.ductile-iron:
    unit: mm
    clause: JIS A 5314
    basis: unconfirmed
    value:
      {
        75: 4,
        100: 4,
        150: 4,
        200: 4,
        250: 4,
        300: 6,
        350: 6,
        400: 6,
        450: 6,
        500: 6,
        600: 6,
        700: 8,
        800: 8,
        900: 8,
        1000: 10,
        1100: 10,
        1200: 10,
        1350: 12,
        1500: 12,
      }
  catalogue.outer.polyethylene:
    unit: mm
    clause: JWWA K 144, PTC K 03
    basis: secondary
    value: { 50: 63, 75: 90, 100: 125, 150: 180, 200: 250 }
  catalogue.wall.polyethylene:
    unit: mm
    clause: JWWA K 144, PTC K 03
    basis: unconfirmed
    value: { 50: 5.8, 75: 8.2, 100: 11.4, 150: 16.4, 200: 22.7 }
