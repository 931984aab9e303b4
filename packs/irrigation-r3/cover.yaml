# A change of wording. Both editions call the depth usual, so less is an advisory in both.
amendments:
  - id: cover-farm-road
    title: { ja: 農道の土かぶり, en: Cover under farm roads }
    clause: '5.2'
    before:
      ja: 道路構造令に準拠しない農道及び私道下の埋設深は、1.0 m 以上とするのが一般的である。
      en: Under private roads, and farm roads not built to the road ordinance, 1.0 m of cover is usual.
    after:
      ja: 一般的に 1.0 m 以上とする。
      en: There, the cover is in general 1.0 m or more.
