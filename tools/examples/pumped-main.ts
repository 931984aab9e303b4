import { type Draft, type Lang, text } from '@pipeaudit/design';

const COVER = 1.2;
/** From the ground to the centre of a 150 mm ductile iron pipe under that cover. */
const DEPTH = 1.29;

/** Each station, with its ground level and the length of the pipe that arrives there. */
const PROFILE: [id: string, groundLevel: number, length: number][] = [
  ['BP', 101.5, 0],
  ['IP.1', 102.5, 420],
  ['IP.2', 104, 380],
  ['IP.3', 109.5, 450],
  ['IP.4', 108, 600],
  ['EP', 124, 150],
];

/**
 * An invented farm-water main, pumped from a treatment works over a shoulder of the hill to a service
 * reservoir. When the power fails, the pressure on the shoulder falls too far. `flywheelGd2`, in N·m², fixes it.
 */
export function pumpedMain(lang: Lang, flywheelGd2?: number): Draft {
  const name = text('丘の上地区 送水管（例）', 'Hilltop rising main (example)')[lang];
  const well = text('ポンプ井', 'Sump')[lang];
  const stations = PROFILE.map(([id, groundLevel]) => ({
    id,
    groundLevel,
    centreLevel: Number((groundLevel - DEPTH).toFixed(2)),
  }));
  return {
    conditions: {
      name,
      standard: 'farm-water',
      system: 'conveyance',
      supply: 'pump',
      pumpSystem: 'distribution-tank',
      formula: '10.666',
      frostDepth: 80,
      hasFittings: 'no',
    },
    pipeDefaults: {
      material: 'ductile-iron',
      pipeClass: '3種',
      lining: 'mortar',
      size: 150,
      c: 110,
      cover: COVER,
      location: 'public-road',
      vehicle: 'T-25',
      servicesNearby: 'no',
      corrosiveGround: 'no',
      groundClass: 'ordinary',
      soil: 'sand',
      trenchMethod: 'open-cut',
      trenchWidth: 0.8,
      trenchBottomWidth: 0.6,
      trenchSlope: 0.3,
      trenchDepth: 1.4,
      supportAngle: 60,
      soilUnitWeight: 18,
      frictionAngle: 30,
    },
    nodes: [
      { id: well, groundLevel: 101.5, centreLevel: 98.5, fixedHead: 100 },
      ...stations.slice(0, -1),
      { ...stations.at(-1)!, fixedHead: 127, demand: 0.008 },
    ],
    pipes: PROFILE.slice(1).map(([to, , length], i) => ({
      id: `P${i + 1}`,
      from: PROFILE[i][0],
      to,
      length,
    })),
    pumps: [
      {
        id: 'No.1',
        from: well,
        to: 'BP',
        count: 1,
        ratedFlow: 0.008,
        ratedHead: 32.5,
        speed: 1450,
        efficiency: 60,
        motorPower: 5.5,
        motorGd2: 1,
        flywheelGd2,
      },
    ],
    transients: [{ name: text('停電', 'Power failure')[lang], node: 'BP', operation: 'pump-trip' }],
  };
}
