# Changes of wording. They set nothing, so they move no finding.
amendments:
  - id: cited-editions
    title: { ja: 引用する基準の版, en: Editions cited }
    clause: '1.1, 1.10'
    before:
      {
        ja: 設計基準「パイプライン」（平成21年3月）ほかに準拠。,
        en: It follows the national pipeline standard of March 2009 and its companions.,
      }
    after:
      {
        ja: 設計基準「パイプライン」（令和3年6月）ほかに更新。,
        en: It follows that of June 2021 and later companions.,
      }
  - id: hammer-analysis-clause
    title: { ja: 水撃圧解析の参照条項, en: Clause cited for hammer analysis }
    clause: { ja: p.パ 4-4, en: p. 4-4 }
    before:
      {
        ja: 数値解析による水撃圧の予測は設計基準 8.3.2 による。,
        en: Numerical analysis of water hammer follows clause 8.3.2 of the national standard.,
      }
    after: { ja: 参照先を 8.3.4 に変更。, en: The clause is now 8.3.4. }
  - id: design-flow-chart
    title: { ja: 設計のフロー図, en: Flow chart of the design }
    clause: fig. 5.1.1
    before:
      {
        ja: 構造設計の手順に「スラストブロックの設計」。,
        en: The chart of structural design has a step for thrust blocks.,
      }
    after:
      {
        ja: 「スラスト力の検討」に改めるなど、図を整理。,
        en: 'The step is now the study of thrust, and the chart is tidied.',
      }
  - id: gravel-bed
    title: { ja: 砂礫の基床, en: Gravel beds }
    clause: 5.3.1
    before: { ja: 基床の材料に砂礫の記載なし。, en: Gravel is not named as a bed material. }
    after: { ja: 砂礫を明記。, en: Gravel is named. }
  - id: support-angle-table
    title: { ja: 設計支持角の表, en: Table of design support angles }
    clause: table 5.4.3
    before: { ja: 設計支持角の表に当該の記載なし。, en: The table of design support angles lacks an entry. }
    after:
      {
        ja: 表に追加あり。内容は新旧対照表から読み取れない。,
        en: It has an addition whose content the comparison table does not show.,
      }
  - id: corrosion-allowance
    title: { ja: 腐食代, en: Corrosion allowance }
    clause: '5.4'
    before: { ja: 700 mm 以下は腐食代 1 mm を見込む。, en: 1 mm is added for corrosion up to 700 mm. }
    after:
      {
        ja: 対象がダクタイル鋳鉄管と鋼管であることを明記。,
        en: The allowance is tied to ductile iron and steel.,
      }
  - id: deflection-thickness
    title: { ja: たわみ計算に用いる管厚, en: Wall thickness for deflection }
    clause: '5.4'
    before:
      {
        ja: たわみ率から求める管厚に用いる率の記載なし。,
        en: It is not said which ratio gives the thickness from deflection.,
      }
    after: { ja: 設計たわみ率を用いることを明記。, en: The design ratio does. }
  - id: swelling-ground
    title: { ja: 膨張性の地盤, en: Swelling ground }
    clause: table 5.4.6, note 2
    before:
      {
        ja: 「その他の地盤」は高有機質土や極めて軟弱な地盤。,
        en: '"Other" ground is highly organic or very soft.',
      }
    after: { ja: 膨潤するような地盤であることを追記。, en: It is described as swelling too. }
