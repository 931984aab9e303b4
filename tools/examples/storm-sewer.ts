import { type Draft, type Lang, text } from '@pipeaudit/design';

type Manhole = NonNullable<Draft['nodes']>[number];
type Sewer = NonNullable<Draft['pipes']>[number];

/** A pipe is named after the manhole that it leaves. */
function sewer(from: string, to: string, size: number, length: number, inverts: [number, number]): Sewer {
  const [upstreamInvert, downstreamInvert] = inverts;
  return { id: `P${from.slice(1)}`, from, to, size, length, upstreamInvert, downstreamInvert };
}

function manhole(
  id: string,
  type: Manhole['manhole'],
  groundLevel: number,
  drainageArea: number,
  invertHeight: number,
): Manhole {
  return {
    id,
    groundLevel,
    drainageArea,
    manhole: type,
    invert: 'standard',
    invertHeight,
    manholeDiameter: 900,
  };
}

/**
 * An invented storm sewer on low ground by a river in flood. Every pipe carries its flow, and friction alone
 * keeps the water below the street. With manhole losses M1 and M2 overflow. The hillside
 * branch (M7, M8) comes in over a drop, out of the backwater's reach.
 */
export function stormSewer(lang: Lang): Draft {
  return {
    conditions: {
      name: text('川端地区 雨水管（例）', 'Riverside storm sewer (example)')[lang],
      standard: 'sewer-manhole-loss',
      rainfall: '50',
      defaultRunoffCoefficient: 0.7,
      defaultInletTime: 5,
      capacityMargin: 10,
      freeboard: 0.2,
    },
    pipeDefaults: { material: 'reinforced-concrete', roughness: 0.013 },
    nodes: [
      manhole('M1', 'straight', 5.25, 0.2, 125),
      manhole('M2', 'straight', 5.0, 0.1, 150),
      manhole('M3', 'bend', 4.95, 0.12, 175),
      manhole('M4', 'junction', 4.9, 0.1, 225),
      manhole('M5', 'bend', 4.8, 0.15, 250),
      manhole('M6', 'straight', 4.6, 0.05, 250),
      manhole('M7', 'straight', 7.6, 0.15, 125),
      manhole('M8', 'straight', 6.4, 0.1, 125),
      { id: 'OUT', groundLevel: 4.6, fixedHead: 4.1 },
    ],
    pipes: [
      sewer('M1', 'M2', 250, 40, [4.0, 3.72]),
      sewer('M2', 'M3', 300, 40, [3.67, 3.45]),
      sewer('M3', 'M4', 350, 45, [3.4, 3.19]),
      sewer('M4', 'M5', 450, 50, [3.09, 2.89]),
      sewer('M5', 'M6', 500, 50, [2.84, 2.68]),
      sewer('M6', 'OUT', 500, 30, [2.66, 2.56]),
      sewer('M7', 'M8', 250, 35, [6.2, 5.02]),
      { ...sewer('M8', 'M4', 250, 40, [5.0, 3.75]), dropPipe: 'yes' },
    ],
  };
}
