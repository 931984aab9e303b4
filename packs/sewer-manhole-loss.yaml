# Clauses are those of Ito and Takabe, 圧力管流れにおけるマンホール損失に関する実験的研究.
id: sewer-manhole-loss
title:
  ja: 下水道管路 圧力管流れ（マンホール損失を考慮）
  en: Surcharged sewers, with manhole losses
extends: sewer-conventional

amendments:
  - id: manhole-loss
    title: { ja: マンホールの損失水頭, en: Head loss at manholes }
    clause: '5(2), table 9'
    before:
      ja: 動水位は管の摩擦損失だけで求める。
      en: The grade line counts pipe friction only.
    after:
      ja: 満管時はマンホールごとに f·v²/2g を加える。f は種別と流出管径により 0.2～1.6、対策インバートではその半分。
      en: Each surcharged manhole adds f·v²/2g. f is 0.2 to 1.6 by its type and outgoing pipe, and half that with an improved invert.
    parameters:
      sewer.manhole-loss.counted: { value: true, clause: '2(3), 5(2), table 9', basis: printed }
      # By the outgoing pipe's size in mm. A size between two of the table's takes the smaller one's f.
      sewer.manhole-loss.f.straight:
        value:
          - { below: 300, f: 1.0 }
          - { below: 350, f: 0.8 }
          - { below: 400, f: 0.6 }
          - { below: 450, f: 0.4 }
          - { below: 500, f: 0.3 }
          - { f: 0.2 }
        clause: 'table 9'
        basis: printed
      sewer.manhole-loss.f.bend: { value: [{ f: 1.6 }], clause: 'table 9', basis: printed }
      sewer.manhole-loss.f.junction: { value: [{ f: 1.6 }], clause: 'table 9', basis: printed }
      sewer.manhole-loss.smallest-size: { value: 250, unit: mm, clause: 'table 9', basis: printed }
      sewer.manhole-loss.improved-ratio: { value: 0.5, clause: '5(2), table 9', basis: printed }
