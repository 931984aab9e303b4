parameters:
  loads.location-needed: { value: true, clause: { ja: 入力照査, en: Input check }, basis: printed }
