# PVC walls are minimum thicknesses.
parameters:
  catalogue.classes.pvc: { value: [VU, VM, VP], clause: JIS K 6741, basis: printed }
  catalogue.outer.pvc:
    unit: mm
    clause: JIS K 6741
    basis: secondary
    # prettier-ignore
    value: { 13: 18, 16: 22, 20: 26, 25: 32, 30: 38, 40: 48, 50: 60, 65: 76, 75: 89, 100: 114, 125: 140, 150: 165, 200: 216, 250: 267, 300: 318, 350: 370, 400: 420, 450: 470, 500: 520, 600: 630, 700: 732 }
  catalogue.wall.pvc.VP: &vp
    unit: mm
    clause: JIS K 6741
    basis: secondary
    # prettier-ignore
    value: { 13: 2.2, 16: 2.7, 20: 2.7, 25: 3.1, 30: 3.1, 40: 3.6, 50: 4.1, 65: 4.1, 75: 5.5, 100: 6.6, 125: 7.0, 150: 8.9, 200: 10.3, 250: 12.7, 300: 15.1 }
  catalogue.wall.pvc.HIVP: *vp
