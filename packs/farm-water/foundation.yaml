rules:
  foundation.bed-thickness: { clause: '2.6.2(1)', basis: printed }
  foundation.grain-size: { clause: '2.6.2(2)', basis: printed }
  foundation.soft-ground: { clause: '2.6.2(3), table 2.6.4', basis: printed }
  foundation.settlement: { clause: '2.6.2(3)', basis: printed }

parameters:
  foundation.exempt-materials: { value: [ductile-iron], clause: '2.6.2', basis: printed }
  foundation.bed.on-stones: { value: 100, unit: mm, clause: '2.6.2(1)', basis: printed }
  foundation.grain.any-material: { value: 20, unit: mm, clause: '2.6.2(2)', basis: printed }
  foundation.grain.severity: { value: advisory, clause: '2.6.2(2)', basis: printed }
  foundation.grain.native-backfill: { value: true, clause: '2.6.2(2)', basis: printed }

  # The guideline does not say what ground is soft. These are the irrigation guideline's values.
  foundation.soft-n-value.clay:
    value: { from: 2, to: 5 }
    clause: &soft { ja: 用水パイプライン 表-5.3.4, en: Irrigation table 5.3.4 }
    basis: secondary
  foundation.soft-n-value.sand: { value: { from: 5, to: 10 }, clause: *soft, basis: secondary }
  foundation.soft-water-content: { value: 70, unit: '%', clause: *soft, basis: secondary }

  # The thin end of each range: 1/5 to 1/2 of the size, and 1/3 to the whole. A very deep layer is a deep one too.
  foundation.replacement.shallow:
    { value: { divisor: 5, least: 150 }, unit: mm, clause: table 2.6.4, basis: printed }
  foundation.replacement.deep:
    { value: { divisor: 3, least: 500 }, unit: mm, clause: table 2.6.4, basis: printed }
  foundation.replacement.very-deep:
    { value: { divisor: 3, least: 500 }, unit: mm, clause: table 2.6.4, basis: printed }
