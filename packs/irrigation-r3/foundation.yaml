amendments:
  - id: rock-bed-small-pipe
    title: { ja: 岩盤上の小口径管の基床厚, en: Bed of small pipes on rock }
    clause: '5.3.1(1)'
    before:
      ja: 岩盤上の口径 300 mm 以下の管は、普通地盤の基床厚（100 又は 150 mm）とする。
      en: On rock, a pipe of up to 300 mm takes the bed of ordinary ground, 100 or 150 mm.
    after:
      ja: 呼び径に相当する基床厚とし、100 mm 以上を確保する。
      en: Its bed is as thick as its nominal size, and at least 100 mm.
    parameters:
      foundation.bed.rock-small: { value: nominal-size, clause: '5.3.1(1)', basis: printed }

  - id: liquefaction
    title: { ja: 液状化の検討, en: Liquefaction study }
    clause: 5.3.2②
    before: { ja: 規定なし。, en: No provision. }
    after:
      ja: 基礎及び埋戻し材料は、液状化の影響を踏まえて検討する必要がある。耐震対策が必要な場合は、液状化の発生を防止する。
      en: Bedding and backfill must be studied for liquefaction, and must prevent it where seismic measures are needed.
    rules:
      foundation.liquefaction: { clause: 5.3.2②, basis: printed }
      seismic.liquefaction: { clause: 5.3.2②, basis: printed }
      seismic.backfill: { clause: 5.3.2②, basis: printed }
    parameters:
      seismic.liquefaction.severity: { value: fail, clause: 5.3.2②, basis: printed }

  - id: solidified-strength
    title: { ja: 固化処理土の強度, en: Strength of solidified soil }
    clause: 5.3.2③
    before: { ja: 規定なし。, en: No provision. }
    after:
      ja: 基礎材料の固化処理土の一軸圧縮強度 qu は 200～500 kN/m² とする。
      en: Solidified bedding has an unconfined strength qu of 200 to 500 kN/m².
    rules:
      foundation.solidified-strength: { clause: 5.3.2③, basis: printed }
    parameters:
      foundation.solidified.least: { value: 200, unit: kN/m2, clause: 5.3.2③, basis: printed }
      foundation.solidified.most: { value: 500, unit: kN/m2, clause: 5.3.2③, basis: printed }
