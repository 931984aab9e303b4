# None of the guidelines prints a seismic method. Spectra, and the allowances of most joints, are left to the
# workbook or to an office's pack.
rules:
  seismic.liquefaction: &fl
    clause:
      { ja: 道路橋示方書 Ⅴ 耐震設計編（FL 法）, en: 'Specifications for Highway Bridges, part V (FL method)' }
    basis: secondary
  seismic.stated-fl: *fl
  seismic.uplift:
    clause: &waterworks { ja: 水道施設耐震工法指針, en: Seismic design guideline for waterworks }
    basis: unconfirmed
  seismic.backfill:
    clause:
      &sewers {
        ja: 下水道管路の埋戻しの液状化対策（国土交通省）,
        en: "The land ministry's notice on the backfill of sewers",
      }
    basis: secondary
  seismic.stress: &response
    clause:
      &method {
        ja: 応答変位法（水道施設耐震工法指針）,
        en: Response displacement method (seismic design guideline for waterworks),
      }
    basis: secondary
  seismic.joint-expansion: *response
  seismic.joint-angle: { clause: *method, basis: unconfirmed }
  seismic.strain: *response
  seismic.stated-results: *response
  seismic.joint-type:
    clause:
      &fitness {
        ja: 管路の耐震化に関する検討報告書（厚生労働省）,
        en: "The health ministry's reports on earthquake-resistant pipelines",
      }
    basis: secondary

parameters:
  seismic.severity: { value: advisory, clause: *method, basis: secondary }
  seismic.liquefaction.severity:
    {
      value: advisory,
      clause: &bridges { ja: 道路橋示方書 Ⅴ 耐震設計編, en: 'Specifications for Highway Bridges, part V' },
      basis: secondary,
    }
  seismic.tolerance: { value: 2, unit: '%', clause: { ja: 検算, en: Recalculation }, basis: printed }
  seismic.levels:
    value: { AA: [1, 2], A: [1, 2], B: [1], C: [] }
    clause: { ja: 土地改良事業設計指針 耐震設計, en: Seismic design guideline for land improvement }
    basis: secondary

  seismic.liquefaction.judged:
    value: { water: 10, depth: 20, fines: 35, plasticity: 15, d50: 10, d10: 1 }
    clause: *bridges
    basis: secondary
  seismic.liquefaction.coefficient.level-1:
    { value: { I: 0.12, II: 0.15, III: 0.18 }, clause: *bridges, basis: secondary }
  seismic.liquefaction.coefficient.type-1:
    { value: { I: 0.5, II: 0.45, III: 0.4 }, clause: *bridges, basis: secondary }
  seismic.liquefaction.coefficient.type-2:
    { value: { I: 0.8, II: 0.7, III: 0.6 }, clause: *bridges, basis: secondary }
  seismic.ground-type.velocity:
    { value: { clay: 100, sand: 80 }, unit: m/s, clause: *bridges, basis: secondary }
  seismic.ground-type.periods: { value: { II: 0.2, III: 0.6 }, unit: s, clause: *bridges, basis: secondary }
  seismic.base: { value: { clay: 25, sand: 50, velocity: 300 }, clause: *bridges, basis: secondary }
  seismic.velocity-at-zero: { value: 50, unit: m/s, clause: *bridges, basis: unconfirmed }
  seismic.countermeasure:
    { value: { compaction: 90, d50: 10, d10: 1, strength: 100 }, clause: *sewers, basis: secondary }
  seismic.uplift.safety: { value: 1, clause: *waterworks, basis: unconfirmed }
  seismic.uplift.at-rest: { value: 0.5, clause: *waterworks, basis: unconfirmed }

  # a is for a strain of 1e-3 in the surface layers, and of 1e-6 in the base.
  seismic.velocity.diluvial-clay:
    {
      value: { surface: 129, base: 172, exponent: 0.183 },
      unit: m/s,
      clause: *waterworks,
      basis: unconfirmed,
    }
  seismic.velocity.diluvial-sand:
    {
      value: { surface: 123, base: 205, exponent: 0.125 },
      unit: m/s,
      clause: *waterworks,
      basis: unconfirmed,
    }
  seismic.velocity.alluvial-clay:
    {
      value: { surface: 122, base: 143, exponent: 0.0777 },
      unit: m/s,
      clause: *waterworks,
      basis: unconfirmed,
    }
  seismic.velocity.alluvial-sand:
    {
      value: { surface: 61.8, base: 103, exponent: 0.211 },
      unit: m/s,
      clause: *waterworks,
      basis: unconfirmed,
    }
  seismic.base-coefficient: { value: 0.15, clause: *waterworks, basis: unconfirmed }
  seismic.springs: { value: { axial: 1.5, transverse: 3 }, clause: *waterworks, basis: secondary }
  seismic.superposition: { value: 1, clause: *waterworks, basis: secondary }
  seismic.friction: { value: 10, unit: kN/m2, clause: *waterworks, basis: secondary }
  seismic.traffic:
    { value: { width: 2.75, contact: 0.2, subgrade: 10000 }, clause: *waterworks, basis: secondary }
  seismic.impact:
    value: [{ below: 1.5, i: 0.5 }, { upTo: 6.5, i: 0.65, perMetre: 0.1 }, { i: 0 }]
    clause: *waterworks
    basis: secondary

  seismic.iron-tolerance: { value: { subtract: 1, divisor: 1.1 }, clause: *waterworks, basis: secondary }
  seismic.modulus.ductile-iron: { value: 160000, unit: N/mm2, clause: *waterworks, basis: secondary }
  seismic.modulus.steel: { value: 200000, unit: N/mm2, clause: *waterworks, basis: secondary }
  seismic.modulus.pvc: { value: 2940, unit: N/mm2, clause: *waterworks, basis: unconfirmed }
  seismic.modulus.polyethylene.PE100:
    &pe { value: 1050, unit: N/mm2, clause: *waterworks, basis: unconfirmed }
  seismic.modulus.polyethylene.HPPE: *pe
  seismic.material.ductile-iron:
    {
      value: { poissonRatio: 0.28, thermalExpansion: 1.0e-5, temperatureChange: 20 },
      clause: *waterworks,
      basis: secondary,
    }
  seismic.material.steel:
    {
      value: { poissonRatio: 0.3, thermalExpansion: 1.2e-5, temperatureChange: 15 },
      clause: *waterworks,
      basis: secondary,
    }
  seismic.material.pvc:
    {
      value: { poissonRatio: 0.38, thermalExpansion: 7.0e-5, temperatureChange: 15 },
      clause: *waterworks,
      basis: unconfirmed,
    }
  seismic.material.polyethylene:
    {
      value: { poissonRatio: 0.46, thermalExpansion: 1.2e-4, temperatureChange: 15 },
      clause: *waterworks,
      basis: unconfirmed,
    }

  seismic.proof-stress.ductile-iron: { value: 270, unit: N/mm2, clause: *waterworks, basis: unconfirmed }
  seismic.proof-stress.steel.STW400: { value: 225, unit: N/mm2, clause: JIS G 3443, basis: unconfirmed }
  seismic.proof-stress.steel.STW370: { value: 215, unit: N/mm2, clause: JIS G 3443, basis: unconfirmed }
  seismic.steel-strain.1: { value: 23, unit: '%', clause: *waterworks, basis: unconfirmed }
  seismic.steel-strain.2: { value: 46, unit: '%', clause: *waterworks, basis: secondary }
  seismic.strain.polyethylene.PE100:
    &fused { value: { level1: 1, level2: 3 }, unit: '%', clause: POLITEC, basis: secondary }
  seismic.strain.polyethylene.HPPE: *fused
  seismic.joint-expansion.GX:
    &expanding {
      value: 1,
      unit: '%',
      clause: &makers { ja: メーカーの資料, en: "The maker's data" },
      basis: secondary,
    }
  seismic.joint-expansion.NS: *expanding
  seismic.joint-angle.GX: &bending { value: 8, unit: °, clause: *makers, basis: unconfirmed }
  seismic.joint-angle.NS: *bending
  seismic.gx-length:
    value: [{ upTo: 100, length: 4 }, { upTo: 250, length: 5 }, { upTo: 400, length: 6 }]
    unit: m
    clause: JDPA G 1049
    basis: secondary
  seismic.fit-joints:
    value: { anyGround: [GX, NS, NS-E, S, continuous], goodGround: [K, RR-long] }
    clause: *fitness
    basis: secondary
