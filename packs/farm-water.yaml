id: farm-water
title:
  ja: 営農飲雑用水施設 設計指針 第2章 管路の設計
  en: Farm drinking and service water guideline, chapter 2
include: [input, pressure, catalogue, farm-water]
