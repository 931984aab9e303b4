# Units as people type them. Case, width, spaces, "^" and raised digits do not matter: ㎥/S is m3/s.

# Other spellings of the units that the template uses.
spellings:
  m: [メートル, metre, metres, meter, meters, ELm, EL.m, T.P.m, TPm, mAq, mH2O, GL-m, G.L.-m, GLm]
  cm: [センチ, センチメートル]
  mm: [ミリ, ミリメートル, m/m, φmm]
  km: [キロメートル]
  m2: [平方メートル]
  m3: [立方メートル, 立米]
  s: [sec, 秒]
  min: [分]
  m/s: [m/sec, m/秒]
  m3/s: [m3/sec, m3/秒, cms, t/s]
  m3/min: [m3/分]
  L/s: [l/sec, l/秒, lps, lit/s, lit/sec, リットル/秒, リットル/s]
  L/d: [L/day, L/日, リットル/日, L/人/日, L/人·日, L/日/人, L/日·人, L/頭/日, L/頭·日, L/日/頭, L/日·頭]
  kN/m2: [kPa]
  N/mm2: [MN/m2]
  kgf/cm2: [kg/cm2]
  kg·m2: [kgm2, kg.m2, kg-m2]
  rpm: [min-1, r/min, 1/min, 回転/分]
  '%': [パーセント, percent]
  ‰: [パーミル, 0/00, o/oo, m/km, permil, 1/1000]
  mm/h: [mm/hr, mm/時, mm/hour]
  m3/s/ha: [m3/sec/ha, m3/s·ha, m3/sec·ha, m3/秒/ha]
  kN·m/m: [kNm/m, kN.m/m, kN-m/m, kN·m, kNm]
  °: [度, deg, degrees, º, ゜]

# Further units, each as a multiple of one of the template's.
multiples:
  - { names: [ft, feet], is: 0.3048, of: m }
  - { names: [in, inch, インチ], is: 25.4, of: mm }
  - { names: [cm2], is: 0.0001, of: m2 }
  - { names: [mm2], is: 0.000001, of: m2 }
  - { names: [km2], is: 100, of: ha }
  - { names: [リットル, litre, liter], is: 0.001, of: m3 }
  - { names: [hr, 時間, hour, hours], is: 60, of: min }
  - { names: [cm/s, cm/sec], is: 0.01, of: m/s }
  - { names: [ft/s, fps], is: 0.3048, of: m/s }
  - { names: [L/min, L/分, lpm, リットル/分], is: 0.001, of: m3/min }
  - { names: [m3/h, m3/hr, m3/時, cmh], is: 1, per: 3600, of: m3/s }
  - { names: [m3/d, m3/day, m3/日, cmd], is: 1, per: 86400, of: m3/s }
  - { names: [Pa, N/m2], is: 0.001, of: kN/m2 }
  - { names: [GPa, kN/mm2], is: 1000, of: MPa }
  - { names: [bar], is: 0.1, of: MPa }
  - { names: [psi], is: 6.894757, of: kN/m2 }
  - { names: [tf/m2, t/m2], is: 9.80665, of: kN/m2 }
  - { names: [kgf/m2, kg/m2], is: 0.00980665, of: kN/m2 }
  - { names: [kgf/mm2], is: 9.80665, of: MPa }
  - { names: [cm2/kgf, cm2/kg], is: 1, per: 98.0665, of: m2/kN }
  - { names: [tf], is: 9.80665, of: kN }
  - { names: [kgf], is: 0.00980665, of: kN }
  - { names: [tf/m, t/m], is: 9.80665, of: kN/m }
  - { names: [kgf/cm], is: 0.980665, of: kN/m }
  - { names: [tf/m3, t/m3, gf/cm3, g/cm3], is: 9.80665, of: kN/m3 }
  - { names: [kgf/m3, kg/m3], is: 0.00980665, of: kN/m3 }
  - { names: [kgf/cm3], is: 9806.65, of: kN/m3 }
  - { names: [N/mm], is: 1, of: kN/m }
  - { names: ['N'], is: 0.001, of: kN }
  - { names: [N/cm2], is: 10, of: kN/m2 }
  - { names: [N/mm3], is: 1000000, of: kN/m3 }
  - { names: [N/m3], is: 0.001, of: kN/m3 }
  - { names: [N·mm/mm, Nmm/mm, N·m/m, N·mm], is: 0.001, of: kN·m/m }
  - { names: [tf·m/m, t·m/m, tf·m], is: 9.80665, of: kN·m/m }
  - { names: [kgf·cm/cm, kg·cm/cm], is: 0.00980665, of: kN·m/m }
  - { names: [L/s/ha, L/sec/ha, L/s·ha], is: 0.001, of: m3/s/ha }
  - { names: [m3/日/ha, m3/d/ha, m3/日·ha], is: 1, per: 86400, of: m3/s/ha }
