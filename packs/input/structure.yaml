# The vehicle load under a road, for every standard.
rules:
  loads.vehicle:
    clause: &wheels { ja: 営農飲雑用水 表-2.6.10, en: Farm water table 2.6.10 }
    basis: printed

parameters:
  loads.public-road: { value: T-25, clause: *wheels, basis: printed }
  loads.wheel:
    { value: { T-25: 100, T-20: 78, T-14: 55, T-10: 39 }, unit: kN, clause: *wheels, basis: printed }
