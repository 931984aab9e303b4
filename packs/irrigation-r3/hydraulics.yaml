amendments:
  - id: terminal-margin
    title: { ja: 末端の余裕水頭, en: Spare head at terminals }
    clause: &margin { ja: 3.3 (3) 末端余裕水頭, en: 3.3 (3) }
    before:
      ja: 末端給水栓で、摩擦損失水頭の 10% を余裕水頭として加算するのが標準。
      en: At each terminal outlet, a margin of 10% of the friction loss is the standard.
    after:
      ja: 送水系の末端水槽に限り、全損失水頭の 10% を加算するのが望ましい。
      en: Only at the terminal tank of a conveyance line, a margin of 10% of the total loss is desirable.
    parameters:
      terminal-margin.of: { value: total, clause: *margin, basis: printed }
      terminal-margin.systems: { value: [conveyance], clause: *margin, basis: printed }
      # Elsewhere 3.3 ② calls a margin desirable, and gives it no value.
      terminal-margin.advised-elsewhere: { value: true, clause: 3.3②, basis: unconfirmed }
      terminal-margin.at-tanks: { value: true, clause: *margin, basis: printed }
      terminal-margin.shortfall: { value: advisory, clause: *margin, basis: printed }

  - id: other-losses
    title: { ja: その他の損失水頭, en: Losses besides friction }
    clause: { ja: p.パ 3-7 (3), en: p. 3-7 (3) }
    before:
      ja: その他の損失として摩擦損失水頭の 10% 程度を加算するのが標準。
      en: About 10% of the friction loss is added for the other losses, as the standard.
    after:
      ja: 一律加算の規定を削除。積み上げた損失を計上する。
      en: The lump addition is deleted. Itemised losses count.
    parameters:
      other-losses.least: null

  - id: inner-diameter
    title: { ja: 水理計算に用いる管内径, en: Inner diameter in hydraulics }
    clause: eq. 4.2.5
    before: { ja: D は管口径。, en: D is the bore of the pipe. }
    after: { ja: D は管内径。, en: D is the inner diameter. }
    parameters:
      diameter.meaning: { value: inner, clause: eq. 4.2.5, basis: printed }

  - id: c-epoxy-large
    title: { ja: 大口径エポキシ塗装鋼管の流速係数, en: C value of large epoxy-lined steel }
    clause: table 4.4.2, note 1
    before:
      { ja: 呼び径 800 mm 以上のエポキシ塗装鋼管は C = 130。, en: Epoxy-lined steel from 800 mm has C = 130. }
    after: { ja: 暫定標準値として C = 150 を適用してよい。, en: 'C = 150 may be used, provisionally.' }
    parameters:
      c-note.epoxy-large: { value: { from: 800, c: 150 }, clause: 'table 4.4.2, note 1', basis: printed }

  - id: c-epoxy-field-joint
    title: { ja: 現場溶接部を塗装した鋼管の流速係数, en: C value of steel with coated field joints }
    clause: table 4.4.2, note 1
    before:
      ja: 呼び径 800 mm 未満で現場溶接部の内面塗装を管理して行う場合は C = 130。
      en: Below 800 mm, with field welds coated under control, C = 130 may be used.
    after: { ja: C = 150 を適用できる。, en: C = 150 may be used. }
    parameters:
      c-note.epoxy-field-joint:
        { value: { below: 800, c: 150 }, clause: 'table 4.4.2, note 1', basis: printed }
