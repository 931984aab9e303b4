id: irrigation-h21
title:
  ja: 用排水路設計指針 パイプライン編（改定前、平成21年基準）
  en: Irrigation canal design guideline, pipeline volume (previous text, on the 2009 national standard)
include: [input, pressure, catalogue, irrigation-h21]
