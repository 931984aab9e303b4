import * as iconv from 'iconv-lite';
import { readDesign } from '../read-design';
import { bare, problemsOf } from '../testing/books';

const NETWORK =
  '[JUNCTIONS]\nA 10 2\nB 8\n[RESERVOIRS]\nR 50\n[PIPES]\nP1 R A 100 150 130\nP2 A B 50 100 130 0.5 Closed ; note\n';
const read = (more = '', units = 'LPS') =>
  readDesign(Buffer.from(`${NETWORK}${more}\n[OPTIONS]\nUnits ${units}\n`));

describe('an EPANET file', () => {
  it('gives nodes and pipes in SI, each field with its line', async () => {
    const { nodes, pipes, problems } = await read();
    expect(nodes.map(bare)).toEqual([
      { id: 'A', groundLevel: 10, demand: 0.002 },
      { id: 'B', groundLevel: 8, demand: 0 },
      { id: 'R', fixedHead: 50 },
    ]);
    expect(bare(pipes[1])).toEqual({
      id: 'P2',
      from: 'A',
      to: 'B',
      length: 50,
      innerDiameter: 0.1,
      c: 130,
      lossCoefficient: 0.5,
      status: 'closed',
    });
    expect([pipes[1].source.cells.length, problems]).toEqual(['PIPES!D8', []]);
  });

  it('is in feet and inches when its flows are in gallons', async () => {
    const { nodes, pipes } = await read('', 'GPM');
    expect([pipes[0].length, pipes[0].innerDiameter, nodes[2].fixedHead]).toEqual([30.48, 3.81, 15.24]);
    expect(nodes[0].demand).toBeCloseTo(1.2618e-4, 8);
  });

  it('takes its demands at the start of the simulation', async () => {
    const { nodes } = await read(
      '[DEMANDS]\nB 1\nB 4 night\n[PATTERNS]\n1 9 1.5\nnight 9 0.25\n[TIMES]\nPattern Start 1:00\n[OPTIONS]\nDemand Multiplier 2',
    );
    expect(nodes.map(({ demand }) => demand)).toEqual([0.006, 0.005, undefined]);
  });

  it('gives pumps, reducing valves, and the states that the controls set at once', async () => {
    const design = await read(
      '[TANKS]\nT 30 2 1 5 10 0\n[PUMPS]\nM R A HEAD c SPEED 0.5\nN R A HEAD c\n[CURVES]\nc 10 40\n[VALVES]\nV A B 100 PRV 20 0\n' +
        '[CONTROLS]\nLINK N CLOSED IF NODE T ABOVE 1.5\nLINK P2 OPEN AT TIME 0\nLINK P1 CLOSED AT TIME 3',
    );
    expect(bare(design.nodes[3])).toEqual({
      id: 'T',
      groundLevel: 30,
      fixedHead: 32,
      lowWater: 31,
      highWater: 35,
    });
    expect([...design.pumps, ...design.pipes].map(({ status }) => status)).toEqual([
      'running',
      'stopped',
      'open',
      'open',
    ]);
    expect(bare(design.pumpCurves[0])).toEqual({ pump: 'M', flow: 0.005, head: 10 });
    expect(design.reducingValves).toMatchObject([{ setHead: 28, status: 'regulating' }]);
  });

  it('gives the other valves as control valves, and any that is held open as a throttle', async () => {
    const { controlValves, reducingValves, epanet } = await read(
      '[VALVES]\nF A B 100 FCV 5\nS A B 100 PSV 20 2\nO A B 100 PRV 20\nK A B 100 PBV 7\n[STATUS]\nO OPEN',
    );
    expect([controlValves, reducingValves, epanet!.valveLosses]).toMatchObject([
      [
        { type: 'flow-control', setFlow: 0.005 },
        { type: 'sustaining', setHead: 30, diameter: 0.1, valveLoss: 2 },
        { type: 'throttle', status: 'open' },
        { type: 'throttle', status: 'regulating' },
      ],
      [],
      [['K', { kind: 'breaker', loss: 7 }]],
    ]);
  });

  it('tells full and empty tanks from those that overflow, and from reservoirs', async () => {
    const { epanet, nodes } = await read(
      '[TANKS]\nE 30 1 1 5 10 0\nF 30 5 1 5 10 0\nO 30 5 1 5 10 0 * YES\nZ 30 0 0 0 0 0\nW 70',
      'SI',
    );
    expect([epanet!.emptyTanks, epanet!.fullTanks, bare(nodes.at(-1)!)]).toEqual([
      ['E'],
      ['F'],
      { id: 'W', fixedHead: 70 },
    ]);
  });

  it.each([
    ['utf8', '節点\u30001', '節点\u30002'],
    ['cp932', '節点\u30001', '節点\u30002'],
    ['latin1', 'Aé', 'Aè'],
  ])('keeps ids in %s whole and apart', async (encoding, one, other) => {
    const { nodes } = await readDesign(
      iconv.encode(`${NETWORK}[JUNCTIONS]\n${one} 5\n${other} 6\n[OPTIONS]\nUnits LPS`, encoding),
    );
    expect(nodes.slice(2, 4)).toMatchObject([
      { id: one, groundLevel: 5 },
      { id: other, groundLevel: 6 },
    ]);
  });

  it.each(['cp932', 'utf16'])('may be in %s, with Windows line ends', async (encoding) => {
    const design = await readDesign(
      iconv.encode(`[TITLE]\n北地区\n${NETWORK}`.replaceAll('\n', '\r\n'), encoding),
    );
    expect([design.conditions.name, design.lang, design.pipes[0].source.cells.id]).toEqual([
      '北地区',
      'ja',
      'PIPES!A9',
    ]);
  });

  it.each([
    ['[VALVES]\nV A B 100 PCV 5', 'unclear VALVES!A10', undefined],
    ['[VALVES]\nV A B 100 GPV none', 'invalid VALVES!F10', 'controlValves'],
    ['[PUMPS]\nM R A POWER 0', 'invalid PUMPS!E10', 'pumps'],
    ['[EMITTERS]\nA -1', 'invalid EMITTERS!B10', 'nodes'],
    ['[OPTIONS]\nHeadloss X-Y', 'unclear OPTIONS!A10', undefined],
    ['P3 A B 1,5 100 130', 'invalid PIPES!D9', undefined],
    ['[DEMANDS]\nA 1 none', 'invalid DEMANDS!C10', undefined],
    ['[JUNCTION]\nC 1 5', 'unclear JUNCTION!A10', undefined],
  ])('names what it cannot use: %j', async (more, problem, lostRowOf) => {
    const design = await read(more);
    expect([problemsOf(design), design.problems[0].lostRowOf]).toEqual([[problem], lostRowOf]);
  });

  it('is refused with unknown units, or when it is for SWMM', async () => {
    await expect(read('', 'BUCKETS')).rejects.toThrow(/Line 11 .* was not understood/);
    await expect(read('[CONDUITS]\nC A B 1')).rejects.toThrow(/SWMM/);
  });
});
