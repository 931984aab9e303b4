rules:
  foundation.bed-thickness: { clause: '5.3.1', basis: printed }
  foundation.ground-class: { clause: table 5.3.4, basis: printed }
  foundation.transition: { clause: '5.3.1(5)', basis: printed }
  foundation.structure-joint: { clause: '5.3.1(6)', basis: printed }
  foundation.concrete-cradle: { clause: table 5.3.5, basis: printed }
  foundation.grain-size: { clause: '5.3.2, table 5.3.7', basis: printed }
  foundation.steel-coating: { clause: '5.3.2', basis: printed }

parameters:
  foundation.bed.ordinary:
    unit: mm
    clause: '5.3.1(2), table 5.3.2'
    basis: printed
    value:
      - { upTo: 200, thickness: 100 }
      - { upTo: 450, thickness: 150 }
      - { upTo: 900, thickness: 200 }
      - { below: 2000, thickness: 300 }
      - { ofOuter: 0.2 }
  foundation.bed.soft:
    unit: mm
    clause: '5.3.1(3), table 5.3.3'
    basis: printed
    value:
      - { upTo: 200, thickness: 150 }
      - { upTo: 450, thickness: 200 }
      - { upTo: 900, thickness: 300 }
      - { below: 2000, thickness: 500 }
      - { ofOuter: 0.3 }
  foundation.bed.rock: { value: 300, unit: mm, clause: '5.3.1(1), table 5.3.1', basis: printed }
  foundation.bed.rock-deep-from: { value: 7, unit: m, clause: table 5.3.1, basis: printed }
  foundation.bed.rock-deep-step: { value: 40, unit: mm, clause: table 5.3.1, basis: printed }
  foundation.bed.rock-large-from: { value: 2000, unit: mm, clause: table 5.3.1, basis: printed }
  foundation.bed.rock-large-share: { value: 0.2, clause: table 5.3.1, basis: printed }
  foundation.bed.rock-small-up-to: { value: 300, unit: mm, clause: '5.3.1(1)', basis: printed }
  foundation.bed.rock-small: { value: ordinary-ground, clause: '5.3.1(1)', basis: printed }
  foundation.bed.rock-small-least: { value: 100, unit: mm, clause: '5.3.1(1)', basis: printed }

  foundation.soft-n-value.clay: { value: { from: 2, to: 5 }, clause: table 5.3.4, basis: printed }
  foundation.soft-n-value.sand: { value: { from: 5, to: 10 }, clause: table 5.3.4, basis: printed }
  foundation.soft-water-content: { value: 70, unit: '%', clause: table 5.3.4, basis: printed }

  foundation.cradle:
    unit: mm
    clause: table 5.3.5
    basis: printed
    value:
      - { upTo: 90, widthOfOuter: 1, widthMargin: 0, depthOfOuter: 0.2, leastDepth: 100 }
      - { upTo: 180, widthOfOuter: 1.25, widthMargin: 200, depthOfOuter: 0.25, leastDepth: 100 }

  foundation.grain.severity: { value: fail, clause: '5.3.2', basis: printed }
  foundation.grain-size.reinforced-concrete:
    { value: [{ grain: 40 }], unit: mm, clause: table 5.3.7, basis: printed }
  foundation.grain-size.prestressed-concrete:
    { value: [{ grain: 40 }], unit: mm, clause: table 5.3.7, basis: printed }
  foundation.grain-size.plain-concrete:
    { value: [{ grain: 40 }], unit: mm, clause: table 5.3.7, basis: printed }
  foundation.grain-size.steel: { value: [{ grain: 40 }], unit: mm, clause: table 5.3.7, basis: printed }
  foundation.grain-size.ductile-iron:
    { value: [{ grain: 40 }], unit: mm, clause: table 5.3.7, basis: printed }
  foundation.grain-size.pvc: { value: [{ grain: 20 }], unit: mm, clause: table 5.3.7, basis: printed }
  foundation.grain-size.polyethylene:
    { value: [{ grain: 20 }], unit: mm, clause: table 5.3.7, basis: printed }
  foundation.grain-size.frpm:
    { value: [{ below: 500, grain: 20 }, { grain: 40 }], unit: mm, clause: table 5.3.7, basis: printed }
  foundation.steel-coating: { value: 2.0, unit: mm, clause: '5.3.2', basis: printed }
