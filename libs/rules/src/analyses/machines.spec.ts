import { type Draft } from '@pipeaudit/design';
import { risingMain } from '../hammer/testing/drafts';
import { findingsOf, line, resultOf } from '../testing/check';

const heads = (draft: Draft) =>
  Object.fromEntries(resultOf(draft).hydraulics.asSubmitted.nodes.map(({ id, head }) => [id, head]));
const staticLevels = (draft: Draft) => resultOf(draft).layout!.pipes.map(({ staticLevel }) => staticLevel);

/** No pump of these has an inertia, so nothing is simulated. */
const pumped = (pump = {}, rest = {}) => risingMain({ motorGd2: undefined, ...pump }, rest);

/** The pump feeds an outlet that takes 0.02 m³/s, and no tank. */
function direct(pump = {}, rest = {}): Draft {
  const draft = pumped(pump, rest);
  draft.nodes![3] = { id: 'T', centreLevel: 20, demand: 0.02 };
  return draft;
}

/** T –P– A –(reducing valve)– B –Q– N */
function reduced(valve: object, extra: object[] = []): Draft {
  const draft = line({ to: 'A' }, { reducingValves: [{ id: 'V', from: 'A', to: 'B', ...valve }] });
  draft.nodes!.push({ id: 'A', centreLevel: 60 }, { id: 'B', centreLevel: 60 });
  draft.pipes!.push(
    ...[{ id: 'Q', from: 'B', to: 'N' }, ...extra].map((pipe) => ({ ...draft.pipes![0], ...pipe })),
  );
  return draft;
}

describe('pumps', () => {
  it('lift their rated flow by their rated head, and share a flow side by side', () => {
    expect(heads(direct()).D).toBeCloseTo(56, 6);
    expect(heads(direct({ count: 2 })).D).toBeCloseTo(10 + 46 * (4 / 3 - 1 / 12), 6);
  });

  it('follow their curve where they have one', () => {
    const pumpCurves = [
      { pump: 'X', flow: 0.01, head: 60 },
      { pump: 'X', flow: 0.03, head: 40 },
    ];
    expect(heads(direct({}, { pumpCurves })).D).toBeCloseTo(60, 6);
  });

  it.each([
    [direct({ ratedHead: undefined }), /Rated head/],
    [direct({ status: 'stopped' }), /cuts off node D, M, T/],
    [
      direct({}, { pumpCurves: [{ pump: 'Y', flow: 0.01, head: 60 }] }),
      /"Y", which is not on the Pumps sheet/,
    ],
    [
      direct({}, { pumpCurves: [50, 60].map((head) => ({ pump: 'X', flow: head / 1000, head })) }),
      /does not fall/,
    ],
  ])('leave the hydraulics unchecked when they cannot run, %#', (draft, message) => {
    expect(findingsOf('hydraulics.velocity-max', draft)[0]).toMatchObject({
      status: 'not-checked',
      message: expect.stringMatching(message),
    });
  });
});

describe('the static level', () => {
  it('is that of the tank which a pump fills, beyond a check valve too', () => {
    const draft = pumped();
    expect(staticLevels(draft)).toEqual([50, 50]);
    Object.assign(draft.pipes![1], { status: 'check' });
    expect(staticLevels(draft)).toEqual([50, 50]);
  });

  it('is the shutoff head of a pump that fills none, unless a level that it can serve is stated', () => {
    const shutoff = expect.closeTo(10 + (46 * 4) / 3, 6);
    expect(staticLevels(direct())[0]).toEqual(shutoff);
    expect(staticLevels(direct({}, { conditions: { staticLevel: 10 } }))[0]).toEqual(shutoff);
    expect(staticLevels(direct({}, { conditions: { staticLevel: 60 } }))[0]).toBe(60);
  });

  it.each([
    [{ setHead: 80 }, 80],
    [{ setPressure: 0.098 }, 70],
    [{ setHead: 120 }, 100],
    [{ setHead: 80, status: 'open' }, 100],
  ])('beyond a reducing valve %j is %d m', (valve, level) => {
    expect(staticLevels(reduced(valve))).toEqual([100, level]);
    expect(heads(reduced(valve)).B).toBeCloseTo(Math.min(level, heads(reduced(valve)).A), 6);
  });

  it('does not pass a closed bypass', () => {
    const draft = reduced({ setHead: 80 }, [{ id: 'R', from: 'A', to: 'B', status: 'closed' }]);
    expect(staticLevels(draft)).toEqual([100, 80, 100]);
    expect(heads(draft).B).toBeCloseTo(80, 6);
  });
});

describe('control valves', () => {
  /** The same line, with a control valve in place of the reducing valve. */
  const controlled = (valve: object): Draft => ({
    ...reduced({}),
    reducingValves: [],
    controlValves: [{ id: 'V', from: 'A', to: 'B', ...valve }],
  });
  /** It ends in a tank at 50 m, so the valve decides the flow. */
  function toTank(valve: object): Draft {
    const draft = controlled(valve);
    draft.nodes![1] = { id: 'N', fixedHead: 50 };
    return draft;
  }

  it('hold their set flow, or the pressure at their inlet', () => {
    const { pipes } = resultOf(toTank({ type: 'flow-control', setFlow: 0.012 })).hydraulics.asSubmitted;
    expect(pipes[1].flow).toBeCloseTo(0.012, 9);
    // 60 + 0.343/0.0098
    expect(heads(toTank({ type: 'sustaining', setPressure: 0.343 })).A).toBeCloseTo(95, 6);
  });

  it.each(['flow-control', 'sustaining'])('a %s valve does not lower the static level', (type) => {
    expect(staticLevels(controlled({ type, setFlow: 1, setHead: 70 }))).toEqual([100, 100]);
  });

  it.each([
    [{ setFlow: 1 }, /Valve type/],
    [{ type: 'flow-control' }, /Set flow/],
    [{ type: 'throttle' }, /Valve loss coefficient/],
    [{ type: 'flow-control', setFlow: 0.001 }, /Valve V cannot both keep its setting/],
    [{ type: 'sustaining', setHead: 99.99 }, /Valve V cannot both keep its setting/],
  ])('leave the hydraulics unchecked as %j', (valve, message) => {
    expect(findingsOf('hydraulics.velocity-max', controlled(valve))[0]).toMatchObject({
      status: 'not-checked',
      message: expect.stringMatching(message),
    });
  });

  it('are never left out of a simulation of water hammer', () => {
    const draft = risingMain(
      {},
      { controlValves: [{ id: 'V', from: 'M', to: 'T', type: 'flow-control', setFlow: 1 }] },
    );
    expect(findingsOf('hammer.negative-pressure', draft)[0]).toMatchObject({
      status: 'not-checked',
      message: expect.stringMatching(/does not support a flow-control valve/),
    });
  });
});
