import { type Draft } from '@pipeaudit/design';
import { line } from '../../testing/check';

type Values<Name extends 'pipes' | 'pumps' | 'transients'> = Partial<NonNullable<Draft[Name]>[number]>;

export const AREA = (Math.PI * 0.3 ** 2) / 4;

/** So smooth that friction takes no more than a micrometre. Its waves run at 980 m/s, so a/g is 100 s. */
const SMOOTH = { length: 980, innerDiameter: 300, c: 1e6, waveSpeed: 980 };

/** A level pipe, `head` m below its tank, whose flow is stopped at once: the head swings by 100 × `velocity` m. */
export function closure(
  head: number,
  velocity: number,
  pipe: Values<'pipes'> = {},
  operation: Values<'transients'> = {},
): Draft {
  const centreLevel = 100 - head;
  return line(
    { ...SMOOTH, ...pipe },
    {
      tank: { centreLevel },
      outlet: { centreLevel, demand: velocity * AREA },
      transients: [{ name: 'A', node: 'N', operation: 'flow-change', operatingTime: 0, ...operation }],
    },
  );
}

/** Pump X lifts 0.02 m³/s from sump S at 10 m, through D, M and 2,000 m of 200 mm pipe, to tank T at 50 m. */
export function risingMain(pump: Values<'pumps'> = {}, rest: Draft = {}): Draft {
  return {
    nodes: [
      { id: 'S', centreLevel: 8, fixedHead: 10 },
      { id: 'D', centreLevel: 8 },
      { id: 'M', centreLevel: 30 },
      { id: 'T', centreLevel: 45, fixedHead: 50 },
    ],
    pipeDefaults: {
      material: 'ductile-iron',
      pipeClass: '3種',
      lining: 'mortar',
      size: 200,
      length: 1000,
      c: 110,
    },
    pipes: [
      { id: 'P1', from: 'D', to: 'M' },
      { id: 'P2', from: 'M', to: 'T' },
    ],
    pumps: [
      {
        id: 'X',
        from: 'S',
        to: 'D',
        ratedFlow: 0.02,
        ratedHead: 46,
        speed: 1450,
        efficiency: 70,
        motorGd2: 4,
        ...pump,
      },
    ],
    ...rest,
    conditions: { system: 'conveyance', pipelineType: 'closed', supply: 'pump', ...rest.conditions },
  };
}

/** The number that a remedy proposes. */
export function proposed(remedy: string): number {
  return Number(/(?:GD² = |Take at least |take at least )([\d.]+)/.exec(remedy)![1]);
}
