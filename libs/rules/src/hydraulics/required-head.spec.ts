import { designOf } from '@pipeaudit/design';
import { chain, findingOf, findingsOf, handFriction, line } from '../testing/check';

const RULE = 'hydraulics.required-head';
const pipe = { innerDiameter: 300 };
const hf = handFriction(130, 0.3, 0.07, 1000);

describe(RULE, () => {
  it.each([
    [-0.001, 'pass'],
    [0, 'pass'],
    [0.001, 'fail'],
  ])('a required head %s m above what there is: %s', (more, status) => {
    const finding = findingOf(RULE, 'N', line(pipe, { outlet: { requiredHead: 48 - hf + more } }));
    expect(finding).toMatchObject({ status, value: expect.closeTo(48 - hf, 6), unit: 'm' });
  });

  it('asks for the required head, unless the conditions give one for all', () => {
    const outlet = { requiredHead: undefined };
    expect(findingOf(RULE, 'N', line(pipe, { outlet })).missing).toEqual([
      { sheet: 'Nodes', column: 'Required head (m)' },
    ]);
    expect(findingOf(RULE, 'N', line(pipe, { outlet, conditions: { defaultRequiredHead: 45 } })).status).toBe(
      'fail',
    );
  });

  it('does not take the blank demand of an outlet for zero', () => {
    const draft = chain([], [{}, { demand: 0.01 }, {}, { demand: undefined }]);
    expect(findingOf(RULE, 'C', draft).missing).toEqual([{ sheet: 'Nodes', column: 'Demand (m3/s)' }]);
  });

  it('checks each flow case but that of a fire', () => {
    const flowCases = [
      { name: 'peak', factor: 3 },
      { name: 'night', kind: 'minimum' as const, node: 'N', demand: 0.01 },
      { name: 'fire', node: 'N', fireFlow: 0.2 },
    ];
    const findings = findingsOf(RULE, line(pipe, { flowCases, outlet: { requiredHead: 30 } }));
    expect(findings.map((finding) => [finding.case, finding.status, finding.value])).toEqual([
      [undefined, 'pass', expect.closeTo(48 - hf, 6)],
      ['peak', 'fail', expect.closeTo(48 - handFriction(130, 0.3, 0.21, 1000), 6)],
      ['night', 'pass', expect.closeTo(48 - handFriction(130, 0.3, 0.01, 1000), 6)],
    ]);
  });

  it('proposes a size that passes when it is tried', () => {
    const draft = chain([{}, { length: 900 }], [{}, {}, {}, { requiredHead: 43 }]);
    expect(findingOf(RULE, 'C', draft).remedy).toMatch(/^Enlarge pipe P2 to 350 mm: recalculated/);
    Object.assign(draft.pipes![1], { size: 350, innerDiameter: undefined });
    expect(findingOf(RULE, 'C', draft).status).toBe('pass');
  });

  it('proposes no size where none would do', () => {
    expect(findingOf(RULE, 'N', line(pipe, { outlet: { requiredHead: 60 } })).remedy).toMatch(
      /^Raise the head here by at least 15.37 m/,
    );
  });

  it('asks a delivery tank for its flow, then checks that the line can deliver it', () => {
    const tank = (fixedHead: number, demand?: number) =>
      line(pipe, { outlet: { fixedHead, demand, requiredHead: undefined } });
    expect(findingOf(RULE, 'N', tank(96)).missing).toEqual([{ sheet: 'Nodes', column: 'Demand (m3/s)' }]);
    expect(findingOf(RULE, 'N', tank(96, 0.07))).toMatchObject({
      status: 'pass',
      value: expect.closeTo(4 - hf, 6),
    });
    expect(findingOf(RULE, 'N', tank(97, 0.07)).status).toBe('fail');
  });

  // 0.15 MPa is 15.306 m.
  it.each([
    [15.305, 'fail'],
    [0.15 / 0.0098, 'pass'],
    [15.307, 'pass'],
  ])('farm water: %s m over the buried pipe is a %s', (height, status) => {
    const centreLevel = 100 - handFriction(110, 0.3, 0.07, 1000, 10.666) - height;
    const draft = line(pipe, {
      outlet: { centreLevel, groundLevel: centreLevel + 1.5, requiredHead: undefined },
    });
    expect(findingOf(RULE, 'N', draft, { standard: 'farm-water' })).toMatchObject({
      status,
      limit: expect.closeTo(15.306, 3),
    });
  });

  it('1966: calculates from low water at the supply to high water at the delivery', () => {
    const draft = line(
      { ...pipe, c: 110 },
      { tank: { lowWater: 98 }, outlet: { fixedHead: 92, highWater: 94, requiredHead: undefined } },
    );
    expect(findingOf(RULE, 'N', draft, { standard: 'waterworks-1966' })).toMatchObject({
      status: 'fail',
      value: expect.closeTo(98 - handFriction(110, 0.3, 0.07, 1000, 10.666) - 94, 6),
    });
  });
});

it("points at the designer's own head, where the least head is the standard's", () => {
  const draft = line(
    {},
    { outlet: { requiredHead: undefined, groundLevel: 95, centreLevel: 93, head: 96.4 } },
  );
  const finding = findingOf('hydraulics.required-head', 'N', draft, { standard: 'farm-water' });
  expect(finding.status).toBe('fail');
  expect(finding.cells[0]).toBe(designOf(draft, 'en').nodes[1].source.cells.head);
});

it.each(['irrigation-r3', 'farm-water'])(
  'under %s, the water must reach a stated high water level',
  (standard) => {
    const statusAt = (highWater?: number) =>
      findingOf(RULE, 'N', line(pipe, { outlet: { fixedHead: 90, highWater, requiredHead: undefined } }), {
        standard,
      }).status;
    expect([statusAt(), statusAt(99)]).toEqual(['pass', 'fail']);
  },
);
