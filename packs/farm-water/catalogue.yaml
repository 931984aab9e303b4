# Waterworks PVC comes in one wall, so its class may be blank. Walls are minimum thicknesses.
parameters:
  catalogue.classes.pvc: { value: [VP], clause: table 2.2.2, basis: printed }
  # 2.2 demands the leaching standard for drinking water. The table lists only VP and HIVP.
  pipe.barred-classes.pvc: { value: [VU, VM, VH], clause: '2.2, table 2.2.2', basis: printed }
  # 2r + t, with the t that the table's Z implies.
  catalogue.outer.pvc:
    unit: mm
    clause: table 2.6.13
    basis: printed
    # prettier-ignore
    value: { 50: 60, 75: 89, 100: 114, 150: 165, 200: 216, 250: 267, 300: 318 }
  catalogue.more-outer.pvc:
    unit: mm
    clause: JIS K 6741
    basis: secondary
    # prettier-ignore
    value: { 13: 18, 16: 22, 20: 26, 25: 32, 30: 38, 40: 48, 65: 76, 125: 140, 350: 370, 400: 420, 450: 470, 500: 520, 600: 630, 700: 732 }
  catalogue.wall.pvc: &wall
    unit: mm
    clause: table 2.6.13
    basis: printed
    # prettier-ignore
    value: { 50: 4.1, 75: 5.5, 100: 6.6, 150: 8.9, 200: 10.8, 250: 13.3, 300: 15.9 }
  catalogue.more-wall.pvc: &more
    unit: mm
    clause: JIS K 6741
    basis: secondary
    # prettier-ignore
    value: { 13: 2.2, 16: 2.7, 20: 2.7, 25: 3.1, 30: 3.1, 40: 3.6, 65: 4.1, 125: 7.0 }
  catalogue.wall.pvc.VP: *wall
  catalogue.more-wall.pvc.VP: *more
  catalogue.wall.pvc.HIVP: *wall
  catalogue.more-wall.pvc.HIVP: *more
