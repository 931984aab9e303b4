# PVC walls are minimum thicknesses.
parameters:
  catalogue.outer.pvc:
    unit: mm
    clause: JIS K 6741
    basis: secondary
    value:
      {
        40: 48,
        50: 60,
        65: 76,
        75: 89,
        100: 114,
        125: 140,
        150: 165,
        200: 216,
        250: 267,
        300: 318,
        350: 370,
        400: 420,
        450: 470,
        500: 520,
        600: 630,
        700: 732,
      }
  catalogue.wall.pvc.VP:
    unit: mm
    clause: JIS K 6741
    basis: secondary
    value:
      { 40: 3.6, 50: 4.1, 65: 4.1, 75: 5.5, 100: 6.6, 125: 7.0, 150: 8.9, 200: 10.3, 250: 12.7, 300: 15.1 }
  catalogue.wall.pvc.VU:
    unit: mm
    clause: JIS K 6741
    basis: secondary
    value:
      {
        40: 1.8,
        50: 1.8,
        65: 2.2,
        75: 2.7,
        100: 3.1,
        125: 4.1,
        150: 5.1,
        200: 6.5,
        250: 7.8,
        300: 9.2,
        350: 10.5,
        400: 11.8,
        450: 13.2,
        500: 14.6,
        600: 17.8,
        700: 21.0,
      }
  catalogue.wall.pvc.VM:
    unit: mm
    clause: JIS K 6741
    basis: unconfirmed
    value: { 350: 14.3, 400: 16.2, 450: 18.1, 500: 20.0 }
