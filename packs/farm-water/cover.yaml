rules:
  cover.minimum: { clause: '2.6.1(1)', basis: printed }
  cover.agreed: { clause: '2.6.1(1)', basis: printed }
  cover.clearance: { clause: '2.6.1(2)', basis: printed }

parameters:
  cover.least: { value: 1.2, unit: m, clause: '2.6.1(1)', basis: printed }
  cover.by-agreement: { value: 0.6, unit: m, clause: '2.6.1(1)', basis: printed }
  cover.clearance: { value: 0.3, unit: m, clause: '2.6.1(2)', basis: printed }
