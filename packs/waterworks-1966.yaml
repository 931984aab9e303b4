id: waterworks-1966
title:
  ja: 水道施設基準解説（1966年版）
  en: Waterworks facility standard and commentary (1966)
include: [input, pressure, waterworks-1966]
