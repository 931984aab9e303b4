rules:
  cover.minimum: { clause: '5.2', basis: printed }
  cover.agreed: { clause: '5.2', basis: printed }
  cover.flotation: { clause: eq. 5.2.1, basis: printed }

parameters:
  cover.least: { value: 0.6, unit: m, clause: '5.2', basis: printed }
  cover.under.public-road: { value: 1.2, unit: m, clause: '5.2', basis: printed }
  cover.under.ordinance-farm-road: { value: 1.2, unit: m, clause: '5.2', basis: printed }
  cover.under.farm-road: { value: 1.0, unit: m, clause: '5.2', basis: printed }
  cover.under.private-road: { value: 1.0, unit: m, clause: '5.2', basis: printed }
  cover.severity-under.farm-road: { value: advisory, clause: '5.2', basis: printed }
  cover.severity-under.private-road: { value: advisory, clause: '5.2', basis: printed }
  cover.agreed-at: { value: [footway, railway, river, siphon], clause: '5.2', basis: printed }
  cover.flotation-safety: { value: 1.2, clause: eq. 5.2.1, basis: printed }
