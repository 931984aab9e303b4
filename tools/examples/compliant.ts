import { type Draft, type Lang, text } from '@pipeaudit/design';
import { FIELD_TRENCH } from './burial';

/** A made-up paddy distribution line that meets every rule of the revised irrigation guideline. */
export function compliant(lang: Lang): Draft {
  return {
    conditions: {
      name: text('適合する設計の例', 'A compliant design')[lang],
      standard: 'irrigation-r3',
      system: 'distribution',
      pipelineType: 'closed',
      supply: 'gravity',
      staticLevel: 62,
      formula: '10.67',
    },
    pipeDefaults: FIELD_TRENCH,
    nodes: [
      { id: 'FP', groundLevel: 60, centreLevel: 58.5, fixedHead: 62 },
      { id: 'J1', groundLevel: 52.4, centreLevel: 50.9, demand: 0.03, requiredHead: 2 },
      { id: 'J2', groundLevel: 47.8, centreLevel: 46.4 },
      { id: 'E1', groundLevel: 44.5, centreLevel: 43.1, demand: 0.04, requiredHead: 2 },
      { id: 'E2', groundLevel: 46.2, centreLevel: 44.9, demand: 0.02, requiredHead: 2 },
    ],
    pipes: [
      {
        id: 'M1',
        from: 'FP',
        to: 'J1',
        length: 420,
        material: 'ductile-iron',
        pipeClass: lang === 'ja' ? '3種' : 'Class 3',
        lining: 'mortar',
        size: 300,
        c: 130,
        lossCoefficient: 1.2,
        location: 'public-road',
        vehicle: 'T-25',
        paved: 'yes',
      },
      {
        id: 'M2',
        from: 'J1',
        to: 'J2',
        length: 380,
        material: 'pvc',
        pipeClass: 'VP',
        size: 250,
        c: 150,
        lossCoefficient: 0.6,
        location: 'farm-road',
        paved: 'no',
      },
      {
        id: 'B1',
        from: 'J2',
        to: 'E1',
        length: 310,
        material: 'pvc',
        pipeClass: 'VP',
        size: 200,
        c: 150,
        lossCoefficient: 0.9,
      },
      {
        id: 'B2',
        from: 'J2',
        to: 'E2',
        length: 240,
        material: 'pvc',
        pipeClass: 'VP',
        size: 150,
        c: 140,
        lossCoefficient: 1.5,
      },
    ],
    flowCases: [
      { name: text('普通期', 'Mid-season')[lang], kind: 'frequent', factor: 0.6 },
      { name: text('最小', 'Least')[lang], kind: 'minimum', factor: 0.2 },
    ],
    fittings: [
      { id: 'F1', kind: 'horizontal-bend', pipe: 'M1', angle: 22.5, effectiveLength: 1.5 },
      { id: 'F2', kind: 'tee', pipe: 'M2', node: 'J2', branchPipe: 'B2', effectiveLength: 1.5 },
      { id: 'F3', kind: 'cap', pipe: 'B1', node: 'E1', blockLength: 0.8, blockWidth: 0.8, blockHeight: 0.8 },
    ],
  };
}
