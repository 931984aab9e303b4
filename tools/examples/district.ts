import { type Draft } from '@pipeaudit/design';
import { FIELD_TRENCH } from './burial';

/** PVC VU sizes and their inner diameters, in mm. */
const PVC = [
  [75, 83.6],
  [100, 107.8],
  [150, 154.8],
  [200, 203],
  [250, 251.4],
  [300, 299.6],
] as const;

/** Ductile iron of class 3, likewise. */
const IRON = [
  [350, 349],
  [400, 399.6],
  [500, 500],
  [600, 600.8],
  [800, 798],
  [1000, 995],
  [1200, 1196],
  [1500, 1494],
] as const;

const DEMAND = 0.004;
const DESIGN_VELOCITY = 1.2;

const round = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/**
 * A branched irrigation district of any size, filled in as a consultant would, results and all. One pipe in 25
 * lies on rock with a bed that the revision makes too thin. Each `variant` differs in its lengths.
 */
export function district(pipeCount: number, variant = 0): Draft {
  const parentOf = (i: number): number => (i === 1 ? 0 : i % 3 === 0 ? i - 1 : Math.floor(i / 2));
  const flows = Array.from({ length: pipeCount + 1 }, () => DEMAND);
  for (let i = pipeCount; i > 1; i--) flows[parentOf(i)] += flows[i];

  const heads = [100];
  const nodes: Draft['nodes'] = [{ id: 'N0', groundLevel: 98, centreLevel: 96, fixedHead: 100 }];
  const pipes: Draft['pipes'] = [];
  for (let i = 1; i <= pipeCount; i++) {
    const needed = 1000 * Math.sqrt((4 * flows[i]) / (Math.PI * DESIGN_VELOCITY));
    const plastic = PVC.find(([, inner]) => inner >= needed);
    const [size, innerDiameter] = plastic ?? IRON.find(([, inner]) => inner >= needed) ?? IRON.at(-1)!;
    const [c, d] = [plastic ? (size <= 150 ? 140 : 150) : 130, innerDiameter / 1000];
    const length = 80 + ((i * 37 + variant) % 101) + Math.floor(variant / 101) / 100;
    const loss = 1.1 * 10.67 * c ** -1.85 * d ** -4.87 * flows[i] ** 1.85 * length;
    heads[i] = heads[parentOf(i)] - loss;
    const groundLevel = 78 + (i % 7) / 2;
    nodes.push({
      id: `N${i}`,
      groundLevel,
      centreLevel: round(groundLevel - 1.25 - d / 2, 2),
      demand: DEMAND,
      requiredHead: 2,
      transition: 'yes',
      head: round(heads[i], 3),
    });
    pipes.push({
      id: `P${i}`,
      from: `N${parentOf(i)}`,
      to: `N${i}`,
      length,
      ...(plastic
        ? { material: 'pvc', pipeClass: 'VU' }
        : { material: 'ductile-iron', pipeClass: '3種', lining: 'mortar' }),
      size,
      innerDiameter,
      c,
      flow: round(flows[i], 4),
      velocity: round((4 * flows[i]) / (Math.PI * d * d), 3),
      headLoss: round(loss, 3),
      cover: 1.2,
      groundClass: i % 25 === 0 ? 'rock' : 'ordinary',
      bedThickness: size > 450 ? 300 : size > 200 ? 150 : 100,
      trenchWidth: round(d + 0.7, 1),
      standardTrenchWidth: round(d + 0.7, 1),
    });
  }
  return {
    conditions: {
      name: `District ${variant}`,
      system: 'distribution',
      pipelineType: 'closed',
      supply: 'gravity',
      staticLevel: 100,
      lossFactor: 1.1,
      formula: '10.67',
      hasFittings: 'no',
    },
    pipeDefaults: FIELD_TRENCH,
    nodes,
    pipes,
  };
}
