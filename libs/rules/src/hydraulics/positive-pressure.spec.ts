import { designOf } from '@pipeaudit/design';
import { chain, findingOf, findingsOf, handFriction, line } from '../testing/check';

const RULE = 'hydraulics.positive-pressure';
const head = 100 - handFriction(130, 0.3, 0.07, 500);
const summit = (node: object, pipes: object[] = []) => findingOf(RULE, 'A', chain(pipes, [{}, node]));

describe(RULE, () => {
  it.each([
    [-0.001, 'fail'],
    [0, 'advisory'],
    [0.149, 'advisory'],
    [0.151, 'pass'],
  ])('a grade line %s m above the centre of a 300 mm pipe: %s', (height, status) => {
    expect(summit({ centreLevel: head - height })).toMatchObject({
      status,
      value: expect.closeTo(height, 6),
    });
  });

  it("advises of a head below an EPANET junction's elevation", () => {
    const design = designOf(chain([], [{}, { groundLevel: 105, centreLevel: undefined }]), 'en');
    design.nodes[1].source.cells.id = 'JUNCTIONS!A4';
    expect(findingOf(RULE, 'A', design)).toMatchObject({
      status: 'advisory',
      value: expect.closeTo(head - 105, 6),
    });
  });

  it('finds the centre from the cover', () => {
    const finding = summit({ groundLevel: 99, centreLevel: undefined }, [{ cover: 1.2 }, { cover: 1.2 }]);
    expect(finding.value).toBeCloseTo(head - (99 - 1.2 - 0.1614), 6);
  });

  it('passes on the ground level alone, but never fails on it', () => {
    expect(summit({ groundLevel: 98, centreLevel: undefined }).status).toBe('pass');
    expect(summit({ groundLevel: 99, centreLevel: undefined }).status).toBe('not-checked');
  });

  it('adds the fire flow to the demand', () => {
    const draft = {
      ...chain([], [{}, { centreLevel: 97 }]),
      flowCases: [{ name: 'fire', node: 'C', fireFlow: 0.0167 }],
    };
    const atA = findingsOf(RULE, draft, { standard: 'farm-water' }).filter(({ subject }) => subject === 'A');
    expect(atA.map(({ status, value }) => [status, value])).toEqual([
      ['pass', expect.closeTo(3 - handFriction(110, 0.3, 0.07, 500, 10.666), 6)],
      ['fail', expect.closeTo(3 - handFriction(110, 0.3, 0.0867, 500, 10.666), 6)],
    ]);
  });

  it('does not take a fire case without its flow for the design flow', () => {
    const draft = { ...chain(), flowCases: [{ name: 'fire', kind: 'fire' as const, node: 'C' }] };
    expect(findingsOf(RULE, draft).at(-1)).toMatchObject({ case: 'fire', status: 'not-checked' });
  });

  it("does not fail a pond on a centre level worked out from its bank and the line's cover", () => {
    const pond = (centreLevel?: number) =>
      findingOf(RULE, 'T', line({ cover: 1.2 }, { tank: { groundLevel: 104, centreLevel } })).status;
    expect([pond(), pond(102.6)]).toEqual(['not-checked', 'fail']);
  });
});
