# Checks of the workbook and its arithmetic, for every standard of pressure pipelines.
parameters:
  network.needs-fixed-head: { value: true, clause: { ja: 入力照査, en: Input check }, basis: printed }
rules:
  input.geometry: &input { clause: { ja: 入力照査, en: Input check }, basis: printed }
  input.static-level: *input
  hydraulics.spare-head: { clause: { ja: 設計者の判定基準, en: The designer's own criteria }, basis: printed }
  calc.flow: &calc { clause: { ja: 水理計算の検算, en: Recalculation }, basis: printed }
  calc.velocity: *calc
  calc.loss: *calc
  calc.head: *calc
  calc.pressure: *calc
