import { type Draft, type Lang, text } from '@pipeaudit/design';

/** Id, ground level, demand, and the head that the report prints. */
const NODES = [
  ['2', 36.1, 0.005, 39.893],
  ['3', 35.8, 0.0012, 39.756],
  ['4', 35.6, 0.0014, 39.304],
  ['5', 36.0, 0.0025, 39.021],
  ['6', 35.2, 0.004, 38.966],
  ['7', 35.0, 0.0032, 38.721],
  ['8', 33.8, 0.0025, 38.478],
  ['9', 33.5, 0.0035, 37.271],
  ['10', 33.3, 0.004, 37.216],
  ['11', 34.5, 0.0035, 38.584],
  ['12', 34.2, 0.0025, 37.65],
] as const;

/** From, to, length, size, inner diameter, and the printed flow, velocity and loss. */
const PIPES = [
  ['1', '2', 125.5, 300, 287.8, 0.033, 0.507, 0.107],
  ['2', '3', 213.5, 300, 287.8, 0.028, 0.435, 0.137],
  ['3', '4', 116, 200, 195.4, 0.027, 0.904, 0.452],
  ['4', '5', 80, 200, 195.4, 0.026, 0.857, 0.283],
  ['5', '6', 100, 200, 195.4, 0.009, 0.313, 0.055],
  ['6', '7', 314, 150, 147.2, 0.005, 0.317, 0.245],
  ['7', '5', 268.5, 200, 195.4, 0.014, 0.46, 0.3],
  ['7', '11', 93, 200, 195.4, 0.016, 0.534, 0.137],
  ['11', '8', 172.5, 200, 195.4, 0.01, 0.333, 0.106],
  ['8', '9', 79, 65, 67.8, 0.003, 0.969, 1.207],
  ['11', '12', 114, 65, 67.8, 0.002, 0.692, 0.934],
  ['8', '10', 64.5, 65, 67.8, 0.004, 1.108, 1.261],
] as const;

/** The looped network of a real calculation report, with the results that it prints. */
export function sampleNetwork(lang: Lang): Draft {
  return {
    conditions: {
      name: text('管網計算例', 'Sample network calculation')[lang],
      standard: 'irrigation-r3',
      system: 'distribution',
      pipelineType: 'closed',
      supply: 'gravity',
      staticLevel: 40,
      lossFactor: 1.1,
      formula: '0.27853',
      minVelocity: 0.3,
      maxVelocity: 2,
      maxSpareHead: 6,
    },
    nodes: [
      { id: '1', groundLevel: 36.3, fixedHead: 40, head: 40 },
      ...NODES.map(([id, groundLevel, demand, head]) => ({ id, groundLevel, demand, requiredHead: 3, head })),
    ],
    pipes: PIPES.map(([from, to, length, size, innerDiameter, flow, velocity, headLoss], i) => ({
      id: String(i + 1),
      from,
      to,
      length,
      material: 'pvc',
      pipeClass: 'VP',
      size,
      innerDiameter,
      c: 150,
      flow,
      velocity,
      headLoss,
    })),
  };
}
