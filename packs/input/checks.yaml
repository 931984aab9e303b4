# Checks of the workbook itself, for every standard.
rules:
  input.cell: &input { clause: { ja: 入力照査, en: Input check }, basis: printed }
  input.topology: *input
  input.agreement: *input
