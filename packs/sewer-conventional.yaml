# Clauses are those of Ito and Takabe, 圧力管流れにおけるマンホール損失に関する実験的研究,
# whose table 2 sets out the usual method of design.
id: sewer-conventional
title:
  ja: 下水道管路 通常の設計手法（摩擦損失のみ）
  en: Sewers by the usual method (friction only)
include: [input]

rules:
  input.geometry: { clause: { ja: 入力照査, en: Input check }, basis: printed }
  sewer.overflow: { clause: '2(3), table 2', basis: printed }
  sewer.freeboard: { clause: table 2, basis: printed }
  sewer.capacity: { clause: '2(2), table 2', basis: printed }
  sewer.margin: { clause: table 2, basis: printed }
  sewer.manhole-size: { clause: table 2, basis: printed }
  sewer.crown-match: { clause: 'table 2 ①', basis: printed }
  sewer.step: { clause: 'table 2 ②', basis: printed }
  sewer.drop-pipe: { clause: 'table 2 ③', basis: printed }
  sewer.invert-height: { clause: 'table 2 ④', basis: printed }

parameters:
  sewer.roughness: { value: 0.013, clause: '3(2)', basis: printed }
  sewer.rainfall.50: { value: { a: 5000, n: 1, b: 40 }, unit: mm/h, clause: '3(2)', basis: printed }
  sewer.rainfall.75: { value: { a: 1700, n: 0.7, b: 4.8 }, unit: mm/h, clause: '3(2)', basis: printed }
  sewer.manhole-loss.counted: { value: false, clause: '2(3), table 2', basis: printed }
  sewer.step.least: { value: 0.02, unit: m, clause: 'table 2 ②', basis: printed }
  sewer.drop-pipe.from: { value: 0.6, unit: m, clause: 'table 2 ③', basis: printed }
  sewer.invert-height.ratio: { value: 0.5, clause: 'table 2 ④', basis: printed }
  sewer.invert-height.most: { value: 500, unit: mm, clause: 'table 2 ④', basis: printed }
  # The study gives no freeboard. The workbook gives it, or an office's pack as sewer.freeboard.least.
  sewer.freeboard.shortfall: { value: advisory, clause: table 2, basis: printed }
  # Table 2 asks for a margin, and gives no value. This is the one that the study assumes for its own pipes.
  sewer.margin.usual: { value: 20, unit: '%', clause: '3(2)', basis: unconfirmed }
  # Round manholes of types 1 to 4. The study does not print their table.
  sewer.manhole-size.diameters:
    unit: mm
    clause: { ja: 円形マンホールの慣用値, en: Usual practice for round manholes }
    basis: unconfirmed
    value:
      straight:
        - { upTo: 600, diameter: 900 }
        - { upTo: 900, diameter: 1200 }
        - { upTo: 1200, diameter: 1500 }
        - { upTo: 1500, diameter: 1800 }
      junction:
        - { upTo: 450, diameter: 900 }
        - { upTo: 600, diameter: 1200 }
        - { upTo: 800, diameter: 1500 }
        - { upTo: 900, diameter: 1800 }
