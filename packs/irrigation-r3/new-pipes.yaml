amendments:
  - id: alw-pipe
    title: { ja: ALW 形ダクタイル鋳鉄管の追加, en: ALW ductile iron added }
    clause: tables 3.7.3, 4.4.2
    before: { ja: ALW 形ダクタイル鋳鉄管の記載なし。, en: ALW ductile iron is not listed. }
    after:
      { ja: '呼び径 300〜1,500 mm を追加。C = 140。', en: 'It is listed from 300 to 1,500 mm, with C = 140.' }
    parameters:
      pipe.sizes.alw: { value: [300, 1500], unit: mm, clause: table 3.7.3, basis: printed }
      c-value.alw: { value: [{ c: 140 }], clause: 'table 4.4.2, note 3', basis: printed }

  - id: glass-fibre-pe
    title: { ja: ガラス繊維強化ポリエチレン管の追加, en: Glass-fibre polyethylene added }
    clause: tables 3.7.3, 4.4.2
    before: { ja: ガラス繊維強化ポリエチレン管の記載なし。, en: Glass-fibre polyethylene is not listed. }
    after:
      ja: 呼び径 300〜2,000 mm を追加。C はポリエチレン管と同等、基礎材料の最大粒径 20 mm、摩擦係数 0.3。
      en: It is listed from 300 to 2,000 mm, with the C of polyethylene, a grain of 20 mm and a friction of 0.3.
    parameters:
      pipe.sizes.glass-fibre-pe: { value: [300, 2000], unit: mm, clause: table 3.7.3, basis: printed }
      c-value.glass-fibre-pe:
        value: [{ upTo: 150, c: 140 }, { c: 150 }]
        clause: table 4.4.2, note 4
        basis: printed
      foundation.grain-size.glass-fibre-pe:
        { value: [{ grain: 20 }], unit: mm, clause: table 5.3.7, basis: printed }
      thrust.friction.glass-fibre-pe: { value: 0.3, clause: table 5.5.1, basis: printed }
      structure.method.glass-fibre-pe: { value: flexible, clause: 5.4 (4), basis: printed }
      material.modulus.glass-fibre-pe:
        value: 2500
        unit: N/mm2
        clause: { ja: 設計基準「パイプライン」（令和3年）, en: National pipeline standard (2021) }
        basis: secondary
