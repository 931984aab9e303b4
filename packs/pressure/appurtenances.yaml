# No available text of a guideline says where appurtenances go. The farm water guideline names them in its contents
# (2.9). These are the usual practice of waterworks and pressure sewers, so they are only advice. An office makes one
# a demand by setting its severity to fail.
rules:
  appurtenance.air-valve: &practice
    clause: { ja: 附帯施設の配置（一般的な慣行）, en: 'Placing of appurtenances, usual practice' }
    basis: secondary
  appurtenance.drain: *practice
  appurtenance.valve: *practice

parameters:
  appurtenance.severity.air-valve: &advice
    value: advisory
    clause: &clause { ja: 附帯施設の配置（一般的な慣行）, en: 'Placing of appurtenances, usual practice' }
    basis: secondary
  appurtenance.severity.drain: *advice
  appurtenance.severity.valve: *advice
  # The long end of the usual 400 to 500 m.
  appurtenance.air-valve-spacing: { value: 500, unit: m, clause: *clause, basis: secondary }
  # These two are tolerances of the check, and come from no source.
  appurtenance.least-undulation: { value: 0.5, unit: m, clause: *clause, basis: unconfirmed }
  appurtenance.near: { value: 20, unit: m, clause: *clause, basis: unconfirmed }
