import { type Draft } from '@pipeaudit/design';
import { closure, risingMain } from '../hammer/testing/drafts';
import { findingOf, findingsOf, handFriction, line } from '../testing/check';

const VP = { material: 'pvc', pipeClass: 'VP', innerDiameter: 300, c: 130 } as const;
const OPEN = { pipelineType: 'open', formula: '10.67' } as const;

const pressureOf = (draft: Draft, standard?: string, pipe = 'P') =>
  findingOf('hammer.design-pressure', pipe, draft, { standard }).value;

// The line has a static pressure of 0.49 MPa, and the rule of thumb adds 0.35.
describe("the designer's own pressures", () => {
  it.each([
    [{ hammer: 0.2 }, 0.84],
    [{ hammer: 1.2 }, 1.69],
    [{ hammer: -1.2 }, 1.69],
    [{ designPressure: 1.1 }, 1.1],
    [{ hammer: 0.7, designPressure: 0.9 }, 1.19],
    [{ staticPressure: 0.3 }, 0.84],
    // The hammer in a dip is 0.4 × 1.0 MPa.
    [{ staticPressure: 1 }, 1.4],
  ])('%j gives %d MPa', (stated, total) => {
    expect(pressureOf(line({ ...VP, ...stated }))).toBeCloseTo(total, 9);
  });

  it('hold for a rating of static pressure too', () => {
    const finding = findingOf('hammer.design-pressure', 'P', line({ ...VP, staticPressure: 0.8 }), {
      standard: 'farm-water',
    });
    expect(finding).toMatchObject({ status: 'fail', value: 0.8, limit: 0.75 });
  });

  it('add the depth of a dip to a running pressure', () => {
    const running = 0.0098 * (50 - handFriction(130, 0.3, 0.07, 1000));
    const draft = line({ ...VP, staticPressure: 0.59 }, { conditions: OPEN });
    expect(pressureOf(draft)).toBeCloseTo(1.2 * (running + 0.1), 4);
  });

  it('let a pipe fail, but not pass, when one cannot be read', () => {
    const statusOf = (pipeClass: string) =>
      findingOf('hammer.design-pressure', 'P', line({ ...VP, pipeClass, hammer: NaN })).status;
    expect(['VU', 'VP'].map(statusOf)).toEqual(['fail', 'not-checked']);
  });

  // The static pressure at T is 0.0392 MPa.
  it.each([
    ['N', { hammer: 1.2 }, 1690],
    ['T', { hammer: 1.2 }, 1239.2],
    ['T', { staticPressure: 0.49, hammer: 0.35, designPressure: 0.84 }, 78.4],
  ])('act on a fitting at %s, with %j, as %d kN/m²', (node, stated, pressure) => {
    const draft = line(
      { ...VP, ...stated, cover: 1.2, soilUnitWeight: 18, frictionAngle: 30, groundwaterDepth: 5 },
      { fittings: [{ id: 'F', kind: 'valve', pipe: 'P', node, effectiveLength: 3 }] },
    );
    expect(findingOf('thrust.sliding', 'F', draft).working).toContain(`H·ac = ${pressure} ×`);
  });
});

describe('flow cases and water levels', () => {
  const full = [{ name: 'Full', node: 'T', fixedHead: 120 }];

  it("takes a case's water level as the static level", () => {
    expect(pressureOf(line(VP, { flowCases: full }))).toBeCloseTo(0.686 + 0.35, 9);
    const service = line(VP, { flowCases: [{ ...full[0], fixedHead: 130 }] });
    expect(findingOf('hydraulics.static-pressure', 'N', service, { standard: 'farm-water' })).toMatchObject({
      status: 'fail',
      value: 0.784,
    });
  });

  it.each<[string, Parameters<typeof line>[1], number, number]>([
    ['the design flow', {}, 50, 0.07],
    ['a smaller flow', { flowCases: [{ name: 'Least', factor: 0.1 }] }, 50, 0.007],
    ['a larger flow', { flowCases: [{ name: 'Peak', factor: 2 }] }, 50, 0.07],
    ['high water', { tank: { highWater: 103 } }, 53, 0.07],
    ['both', { tank: { highWater: 103 }, flowCases: [{ name: 'Least', factor: 0.1 }] }, 53, 0.007],
    ["a case's level", { flowCases: full }, 70, 0.07],
  ])("finds an open line's highest running pressure, with %s", (_, rest, head, flow) => {
    const running = 0.0098 * (head - handFriction(130, 0.3, flow, 1000));
    expect(pressureOf(line(VP, { ...rest, conditions: OPEN }))).toBeCloseTo(1.2 * running, 4);
  });

  it('cannot pass while a case is not solved', () => {
    const draft = line(VP, { conditions: OPEN, flowCases: [{ name: 'Least' }] });
    expect(findingOf('hammer.design-pressure', 'P', draft).status).toBe('not-checked');
  });

  it('lifts a simulated peak to high water', () => {
    const draft = closure(60, 0.5, { material: 'pvc', pipeClass: 'VP' });
    draft.nodes![0].highWater = 105;
    expect(pressureOf(draft)).toBeCloseTo(0.0098 * (60 + 50 + 5), 3);
  });

  it('raises a stated static level to the head that a case brings a pump to', () => {
    const draft = risingMain(
      {},
      { conditions: { staticLevel: 57 }, flowCases: [{ name: 'Night', factor: 0.1 }] },
    );
    draft.nodes![3] = { id: 'T', centreLevel: 45, demand: 0.02 };
    // The parabola through the rated point: H = 46 × (4 − 0.1²)/3.
    const head = 10 + (46 * (4 - 0.01)) / 3;
    expect(findingOf('hydraulics.static-head', 'P1', draft).value).toBeCloseTo(head - 8, 2);
  });
});

describe('a power failure', () => {
  const twoPumps = (transients: Draft['transients'], second = {}): Draft => {
    const draft = risingMain({ ratedFlow: 0.01 }, { transients });
    draft.nodes!.push({ id: 'E', centreLevel: 8 });
    draft.pipes!.push({ id: 'P0', from: 'E', to: 'D', length: 50 });
    draft.pumps!.push({ ...draft.pumps![0], id: 'Y', to: 'E', ...second });
    return draft;
  };
  const trip = (node?: string, startTime?: number) => ({
    name: 'A',
    operation: 'pump-trip' as const,
    node,
    startTime,
  });
  const casesOf = (draft: Draft) =>
    findingsOf('hammer.negative-pressure', draft).flatMap((each) => (each.subject === 'P2' ? each.case : []));

  it.each([
    ['one pump trips', [trip('E')], ['A', 'Power failure']],
    ['they trip one after the other', [trip('D'), trip('E', 60)], ['A', 'Power failure']],
    ['they trip together', [trip('D'), trip('E')], ['A']],
    ['the trip names no node', [trip()], ['A']],
  ])('is simulated once where %s', (_, transients, cases) => {
    expect(casesOf(twoPumps(transients)).sort()).toEqual(cases);
  });

  it('names the input that keeps it from being simulated', () => {
    const draft = twoPumps([trip('D')], { speed: undefined });
    expect(findingOf('hammer.negative-pressure', 'Power failure', draft)).toMatchObject({
      status: 'not-checked',
      missing: [{ column: 'Rated speed (rpm)' }],
    });
  });
});
