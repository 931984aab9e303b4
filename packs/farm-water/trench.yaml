rules:
  trench.slope: { clause: '2.6.3(1)', basis: printed }
  trench.width: { clause: '2.6.3(1), table 2.6.5', basis: printed }

parameters:
  trench.slope: { value: [{ upTo: 1.5, n: 0 }, { n: 0.3 }], clause: '2.6.3(1)', basis: printed }
  trench.steepest.rock:
    value: [{ below: 5, angle: 90 }, { angle: 75 }]
    unit: °
    clause: reference table 2.6.2
    basis: printed
  trench.steepest.soil:
    value: [{ below: 2, angle: 90 }, { below: 5, angle: 75 }, { angle: 60 }]
    unit: °
    clause: reference table 2.6.2
    basis: printed

  trench.least-width: { value: 0.6, unit: m, clause: '2.6.3(1)', basis: printed }
  trench.standard-width:
    unit: m
    clause: table 2.6.5
    basis: printed
    value:
      - { method: open-cut, materials: [pvc], bySize: [{ upTo: 300, width: 0.6 }] }
      - { method: open-cut, materials: [polyethylene], bySize: [{ upTo: 200, width: 0.6 }] }
      - { method: open-cut, materials: [ductile-iron], joints: [T], bySize: [{ upTo: 300, width: 0.6 }] }
      - method: open-cut
        materials: [ductile-iron]
        joints: [K, NS]
        bySize:
          - { upTo: 75, width: 0.6 }
          - { upTo: 100, width: 0.65 }
          - { upTo: 150, width: 0.7 }
          - { upTo: 200, width: 0.75 }
          - { upTo: 250, width: 0.8 }
          - { upTo: 300, width: 0.85 }
      - method: open-cut
        materials: [ductile-iron]
        joints: [GX, NS-E]
        bySize: [{ upTo: 200, width: 0.6 }, { upTo: 250, width: 0.65 }, { upTo: 300, width: 0.7 }]
      - { method: sheet-pile, materials: [pvc, ductile-iron], bySize: [{ upTo: 300, width: 1.0 }] }
      - { method: sheet-pile, materials: [polyethylene], bySize: [{ upTo: 200, width: 1.0 }] }
