# A made-up amendment by an office, to show the form. It is no real standard.
id: office-2027
title:
  ja: 事務所基準 2027（記入例）
  en: Office standard 2027 (an example)
extends: irrigation-r3

amendments:
  - id: least-cover
    clause: '5.2'
    before: { ja: 土かぶりは 0.6 m 以上。, en: Cover is at least 0.6 m. }
    after: { ja: 土かぶりは 1.3 m 以上。, en: Cover is at least 1.3 m. }
    parameters:
      cover.least: { value: 1.3, unit: m, clause: '5.2', basis: printed }
