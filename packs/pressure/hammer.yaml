# What a simulation of water hammer needs, under any standard of pressure pipelines.
parameters:
  hammer.modulus.reinforced-concrete:
    value: 20e6
    unit: kN/m2
    clause: &national { ja: 設計基準「パイプライン」, en: National pipeline standard }
    basis: secondary
  hammer.modulus.prestressed-concrete: { value: 39e6, unit: kN/m2, clause: *national, basis: secondary }
  hammer.modulus.polyethylene: { value: 1.3e6, unit: kN/m2, clause: *national, basis: secondary }
  hammer.modulus.polyethylene.2種: { value: 1e6, unit: kN/m2, clause: *national, basis: secondary }
  hammer.modulus.glass-fibre-pe: { value: 2.5e6, unit: kN/m2, clause: *national, basis: secondary }
  # Its classes range from 14.7e6, in an order that is not known. The stiffest gives the largest hammer.
  hammer.modulus.frpm: { value: 21.6e6, unit: kN/m2, clause: *national, basis: unconfirmed }
  hammer.modulus.cast-iron:
    value: 98e6
    unit: kN/m2
    clause: &worksheet { ja: 営農飲雑用水 表-2.5.2, en: Farm water table 2.5.2 }
    basis: printed

  pump.gd2-share: { value: 0.1, clause: *worksheet, basis: printed }
  pump.flywheel-weight: { value: 76440, unit: N/m3, clause: *worksheet, basis: printed }
  hammer.air-exponent: { value: 1.2, clause: { ja: 慣用値, en: Usual practice }, basis: unconfirmed }

  negative-pressure.advised:
    value: 5
    unit: m
    clause: &downsurge { ja: 営農飲雑用水 2.5.3, en: Farm water 2.5.3 }
    basis: printed
  negative-pressure.most: { value: 7, unit: m, clause: *downsurge, basis: printed }
  negative-pressure.separation: { value: 10, unit: m, clause: *downsurge, basis: printed }
