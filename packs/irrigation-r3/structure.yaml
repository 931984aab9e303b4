amendments:
  - id: solidified-deflection
    title: { ja: 固化処理土の設計たわみ率, en: Design deflection in solidified soil }
    clause: &firm table 5.4.4, note 2
    before:
      ja: 締固めⅠで設計たわみ率を 4% とできるのは礫質土の基礎だけ。
      en: Under compaction I, only gravel bedding has a design deflection of 4%.
    after: { ja: 固化処理土も 4% とする。, en: Solidified soil has 4% too. }
    parameters:
      deflection.firm-beds: { value: [gravel, crushed-stone, solidified], clause: *firm, basis: printed }

  - id: solidified-modulus
    title: { ja: 固化処理土の反力係数, en: Reaction modulus of solidified soil }
    clause: 5.4 (5)
    before:
      ja: ソイルセメントの反力係数は現地試験で決定する。
      en: The reaction modulus of soil cement is decided by a field test.
    after:
      ja: 固化処理土は 7,000 kN/m² とする。原則として実証試験や施工実績を反映する。
      en: Solidified soil takes 7,000 kN/m², in principle backed by trials or records.
    parameters:
      reaction.solidified: { value: 7000, unit: kN/m2, clause: 5.4 (5), basis: printed }

  - id: small-pipe-modulus
    title: { ja: 小口径管の反力係数, en: Reaction modulus for small pipes }
    clause: 5.4 (5)
    before:
      ja: 口径 300 mm 以下は e′ = 3,000 kN/m² を用いてよい。式 5.4.1 も使える。
      en: Up to 300 mm, e′ = 3,000 kN/m² may be used. So may eq. 5.4.1.
    after:
      ja: 口径 300 mm 以下は e′ = 3,000 kN/m² を用いる。
      en: Up to 300 mm, e′ = 3,000 kN/m² is used.
    parameters:
      reaction.small-pipe-governs: { value: true, clause: 5.4 (5), basis: printed }

  - id: self-weight
    title: { ja: 管体の自重, en: The pipe's own weight }
    clause: &weight { ja: p.パ 5-10 (5), en: p. 5-10 (5) }
    before: { ja: 管体の自重を常に考慮する。, en: The pipe's own weight is always added. }
    after:
      ja: 不とう性管と強化プラスチック複合管は、自重を別途加算しない。
      en: It is not added for rigid pipes and FRPM.
    parameters:
      combined.self-weight: { value: false, clause: *weight, basis: printed }

  - id: frpm-strain
    title: { ja: 強化プラスチック複合管のひずみ, en: Strain of FRPM pipes }
    clause:
      &national { ja: 設計基準「パイプライン」（令和3年）9.3, en: National pipeline standard (2021) 9.3 }
    before:
      ja: 強化プラスチック複合管の内外圧合成式には、試験外圧と試験内圧をそのまま用いる。
      en: The combined load of FRPM uses the test load and pressure as they are.
    after:
      ja: 限界ひずみ比として、Pc に 0.66、Hc に 0.85 を乗じる。
      en: Pc is multiplied by a limit strain ratio of 0.66, and Hc by 0.85.
    parameters:
      combined.strain.frpm: { value: { load: 0.66, pressure: 0.85 }, clause: *national, basis: secondary }

  - id: long-term-modulus
    title: { ja: 長期の弾性係数, en: Long-term elastic modulus }
    clause: *national
    before: { ja: たわみの計算に用いる弾性係数は一つ。, en: One elastic modulus serves every load. }
    after:
      ja: 樹脂系の管は、長期荷重に対して EL = 0.8E を用いる。
      en: Resin pipes take EL = 0.8 E under lasting loads.
    parameters:
      ring.long-term.pvc: &creep { value: 0.8, clause: *national, basis: secondary }
      ring.long-term.polyethylene: *creep
      ring.long-term.glass-fibre-pe: *creep
      ring.long-term.frpm: *creep

  - id: plastic-safety-factor
    title: { ja: 樹脂管の安全率, en: Safety factor of plastic pipes }
    clause: *national
    before:
      ja: 硬質ポリ塩化ビニル管とポリエチレン管の許容引張応力の安全率は 3。
      en: The allowable tensile stress of PVC and polyethylene has a safety factor of 3.
    after:
      ja: 安全率は 2。新しい許容応力度は未入手のため、入力されるまで平成21年の値で照査する。
      en: The factor is 2. The new allowable stress is not available, so that of 2009 is kept until an office enters it.
    parameters:
      structure.stress-outdated.pvc: &outdated { value: true, clause: *national, basis: secondary }
      structure.stress-outdated.polyethylene: *outdated
