# Checks of the spreadsheet's own formulas, for every standard.
rules:
  formula.overwritten: &formula { clause: { ja: 数式の照査, en: Formula check }, basis: printed }
  formula.pattern: *formula
  formula.range: *formula
  formula.stale: *formula
  formula.error: *formula
