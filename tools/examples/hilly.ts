import { type Draft, type Lang, text } from '@pipeaudit/design';
import { FIELD_TRENCH } from './burial';

type LogRow = NonNullable<Draft['borings']>[number];

function logsOf(lang: Lang): LogRow[] {
  const [fill, fine, silty, clay, gravel, ash, rock] = [
    text('盛土（砂質土）', 'Sandy fill'),
    text('細砂', 'Fine sand'),
    text('シルト質砂', 'Silty sand'),
    text('粘土', 'Clay'),
    text('砂礫', 'Sandy gravel'),
    text('火山灰質粘性土', 'Volcanic clay'),
    text('泥岩', 'Mudstone'),
  ].map((name) => name[lang]);
  const wet = { unitWeight: 19 };
  return [
    { boring: 'B-1', waterDepth: 4, bottom: 3, soilName: ash, nValue: 6, unitWeight: 15 },
    { bottom: 7, soilName: gravel, deposit: 'diluvial', nValue: 32, unitWeight: 20 },
    { bottom: 10, soilName: rock, nValue: 50, unitWeight: 21 },
    { boring: 'B-2', waterDepth: 1, bottom: 1, soilName: fill, nValue: 5, unitWeight: 18, finesContent: 15 },
    { bottom: 3, soilName: fine, nValue: 6, ...wet, finesContent: 8 },
    { bottom: 5, soilName: fine, nValue: 9, ...wet, finesContent: 12 },
    { bottom: 7, soilName: silty, nValue: 12, ...wet, finesContent: 28 },
    { bottom: 11, soilName: clay, nValue: 4, unitWeight: 16, finesContent: 85, plasticity: 32 },
    { bottom: 13, soilName: fine, nValue: 22, ...wet, finesContent: 9 },
    { bottom: 16, soilName: fine, nValue: 34, ...wet, finesContent: 6 },
    { bottom: 20, soilName: gravel, deposit: 'diluvial', nValue: 50, unitWeight: 21 },
  ];
}

/**
 * A made-up main of importance class A over two hills and a valley. The valley's sand liquefies: one pipe there has
 * a countermeasure, and one has none. The second hill lacks its air valve. The spectra are made up too.
 */
export function hilly(lang: Lang): Draft {
  const iron = {
    material: 'ductile-iron',
    pipeClass: lang === 'ja' ? '1種' : 'Class 1',
    lining: 'mortar',
    size: 300,
    c: 130,
    joint: 'GX',
  } as const;
  const onHill = { boring: 'B-1', spectrum1: 0.5, spectrum2: 0.4 };
  const inValley = {
    boring: 'B-2',
    groundwaterDepth: 1,
    saturatedUnitWeight: 19,
    spectrum1: 0.8,
    spectrum2: 1,
  };
  const node = (id: string, groundLevel: number): NonNullable<Draft['nodes']>[number] => ({
    id,
    groundLevel,
    centreLevel: Math.round(100 * (groundLevel - 1.37)) / 100,
  });
  return {
    conditions: {
      name: text('起伏のある路線の耐震設計の例', 'A hilly line with seismic design')[lang],
      standard: 'irrigation-r3',
      system: 'distribution',
      pipelineType: 'closed',
      supply: 'gravity',
      staticLevel: 92,
      formula: '10.67',
      flowStudy: 'done',
      flEdition: '2017',
      regionFactor: 0.85,
    },
    pipeDefaults: { ...FIELD_TRENCH, importance: 'A', lossCoefficient: 0.8, jointRating: 2 },
    nodes: [
      { ...node('FP', 90), fixedHead: 92 },
      node('N1', 71),
      node('N2', 79),
      node('N3', 52),
      node('N4', 53.5),
      node('N5', 54.5),
      node('N6', 68),
      { ...node('E', 60), demand: 0.08, requiredHead: 2 },
    ],
    pipes: [
      { id: 'P1', from: 'FP', to: 'N1', length: 320, ...iron, ...onHill },
      { id: 'P2', from: 'N1', to: 'N2', length: 260, ...iron, ...onHill },
      { id: 'P3', from: 'N2', to: 'N3', length: 380, ...iron, ...onHill },
      {
        id: 'P4',
        from: 'N3',
        to: 'N4',
        length: 240,
        ...iron,
        ...inValley,
        backfill: 'sand',
        backfillCompaction: 92,
      },
      { id: 'P5', from: 'N4', to: 'N5', length: 210, ...iron, ...inValley, backfill: 'excavated' },
      { id: 'P6', from: 'N5', to: 'N6', length: 300, ...iron, ...onHill },
      { id: 'P7', from: 'N6', to: 'E', length: 280, ...iron, ...onHill },
    ],
    flowCases: [
      { name: text('普通期', 'Mid-season')[lang], kind: 'frequent', factor: 0.6 },
      { name: text('最小', 'Least')[lang], kind: 'minimum', factor: 0.2 },
    ],
    fittings: [
      { id: 'F1', kind: 'horizontal-bend', pipe: 'P2', angle: 22.5, effectiveLength: 3 },
      { id: 'F2', kind: 'horizontal-bend', pipe: 'P6', angle: 11.25, effectiveLength: 3 },
      {
        id: 'F3',
        kind: 'cap',
        pipe: 'P7',
        node: 'E',
        blockLength: 1.4,
        blockWidth: 1.4,
        blockHeight: 1.2,
        allowableBearing: 100,
      },
    ],
    appurtenances: [
      { name: 'V1', kind: 'valve', pipe: 'P1', offset: 10, size: 300 },
      { name: 'D1', kind: 'drain', node: 'N1', size: 100 },
      { name: 'A1', kind: 'air-valve', node: 'N2', size: 25 },
      { name: 'D2', kind: 'drain', node: 'N3', size: 100 },
    ],
    borings: logsOf(lang),
  };
}
