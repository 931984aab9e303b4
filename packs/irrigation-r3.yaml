id: irrigation-r3
title:
  ja: 用排水路設計指針 パイプライン編（改定後、令和3年基準）
  en: Irrigation canal design guideline, pipeline volume (revised text, on the 2021 national standard)
extends: irrigation-h21
include: [irrigation-r3]
