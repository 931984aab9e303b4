import { AT_OUTFALL, centredStormIntensity, peakFlows, rainfallIntensity } from '.';
import { conduit } from './testing/sewers';

const RAIN_50 = { a: 5000, n: 1, b: 40 };
const RAIN_75 = { a: 1700, n: 0.7, b: 4.8 };
const area = (hectares: number, minutes: number) => ({
  effectiveArea: hectares * 1e4,
  inletTime: minutes * 60,
});

describe('rational formula', () => {
  it('gives about the depths that name the formulas', () => {
    expect(rainfallIntensity(RAIN_50, 3600)).toBe(50);
    expect(rainfallIntensity(RAIN_75, 3600)).toBeCloseTo(76.0, 1);
  });

  it('takes the longest time to a junction, and adds direct inflows', () => {
    const [trunk, slow, quick] = peakFlows(
      [
        { next: AT_OUTFALL, inflow: 0.01, catchment: area(0.1, 5) },
        { next: 0, inflow: 0, catchment: area(0.18, 10), conduit: conduit() },
        { next: 0, inflow: 0.002, catchment: area(0.09, 5), conduit: conduit() },
      ],
      RAIN_50,
    );
    expect(slow!.flow).toBeCloseTo((0.18 * 100) / 360, 9);
    expect(quick!.flow).toBeCloseTo((0.09 * 111.111) / 360 + 0.002, 6);
    // 50 m at 0.8652 m/s take 57.79 s, so t = 10.963 min and I = 98.110 mm/h.
    expect(trunk!.time).toBeCloseTo(657.79, 1);
    expect(trunk!.flow).toBeCloseTo((0.37 * 98.11) / 360 + 0.012, 5);
  });

  it('times an overloaded or level pipe at its real velocity', () => {
    const level = conduit({ upstreamInvert: 10 });
    const feeds = [
      { next: AT_OUTFALL, inflow: 0 },
      { next: 0, inflow: 0, catchment: area(0.36, 10), conduit: level },
    ];
    // 0.1 m³/s run at 1.4147 m/s.
    expect(peakFlows(feeds, RAIN_50)[0]!.time).toBeCloseTo(635.34, 1);
  });

  it('lets no runoff vanish in a pipe that gains no area', () => {
    const feeds = [
      { next: AT_OUTFALL, inflow: 0 },
      { next: 0, inflow: 0, catchment: area(0.18, 10), conduit: conduit() },
    ];
    expect(peakFlows(feeds, RAIN_50)[0]!.flow).toBeCloseTo(0.05, 9);
  });

  it('solves the pipes above an unknown one', () => {
    expect(peakFlows([undefined, { next: 0, inflow: 0.2 }]).map((peak) => peak?.flow)).toEqual([
      undefined,
      0.2,
    ]);
  });
});

describe('centred storm', () => {
  it('peaks at the intensity of the inlet time', () => {
    expect(centredStormIntensity(RAIN_50, 7200, 600, 3900)).toBeCloseTo(100, 9);
  });

  it('delivers the depth of its whole length', () => {
    let depth = 0;
    for (let time = 0; time <= 4200; time += 60)
      depth += centredStormIntensity(RAIN_50, 3600, 600, time) / 60;
    expect(depth).toBeCloseTo(50, 6);
  });
});
