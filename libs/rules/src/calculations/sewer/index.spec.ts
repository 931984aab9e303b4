import { type Changes, CONVENTIONAL, junction, WITH_LOSS } from '../../sewer/testing/junction';
import { resultOf } from '../../testing/check';

const near = (value: number) => expect.closeTo(value, 3);
const rowsOf = (id: string, changes: Changes) =>
  resultOf(junction(changes), WITH_LOSS)
    .calculations.find((table) => table.id === id)!
    .rows.map(({ cells }) => cells);

describe('the sewer calculations', () => {
  it('sets the three cases side by side, then the design and the proposal', () => {
    const changes: Changes = { A: { invert: 'improved' }, B: { groundLevel: 11.8 } };
    expect(rowsOf('sewer-case-levels', changes)).toEqual([
      ['A', 12, ...[11.5233, 11.6926, 11.608, 11.6661, 11.608].map(near), null],
      ['B', 11.8, ...[11.6535, 11.8221, 11.7378, 11.8221, 11.7639].map(near), null],
      ['J', 12, ...[11.3113, 11.4276, 11.3694, 11.4276, 11.3694].map(near), 'improve'],
    ]);
    expect(rowsOf('sewer-cases', changes).map((row) => row.slice(1))).toEqual([
      [0, null, 0],
      [1, near(0.0221), 0],
      [0, null, 0],
      [1, near(0.0221), 0],
      [0, null, 0],
    ]);
  });

  it('counts a manhole with no level as not checked', () => {
    expect(rowsOf('sewer-cases', { PA: { length: undefined } })[0]).toEqual([
      '1. No manhole loss',
      0,
      null,
      1,
    ]);
  });

  it('lays out the arithmetic of each span', () => {
    expect(rowsOf('sewer-grade-line', {})[2]).toEqual([
      ...['J', 'PJ', 'surcharged'],
      ...[11, 11, 0.3113, 1.6, 0.0727, 0.1163, 11.4276, 12].map(near),
    ]);
  });

  it('has no cases to compare where losses are not counted', () => {
    expect(resultOf(junction(), CONVENTIONAL).calculations.map(({ id }) => id)).toEqual([
      'sewer-grade-line',
      'sewer-flows',
    ]);
  });

  it('gives the levels by the standard, by the baseline and as submitted', () => {
    const { hydraulics } = resultOf(junction({ J: { manholeLoss: 1.6 } }), WITH_LOSS);
    const heads = (state = hydraulics.byStandard) => state.nodes.map(({ head }) => head);
    expect(heads()).toEqual([11.6926, 11.8221, 11.4276, 11].map(near));
    expect(heads(hydraulics.byBaseline)).toEqual([11.5233, 11.6535, 11.3113, 11].map(near));
    expect(heads(hydraulics.asSubmitted)).toEqual([11.6397, 11.7698, 11.4276, 11].map(near));
    expect(hydraulics.byStandard.pipes[2]).toEqual({
      id: 'PJ',
      flow: near(0.15),
      velocity: near(1.1937),
      fromHead: near(11.3113),
      toHead: 11,
    });
  });

  it('keeps the layout of a sewer that cannot be solved', () => {
    const { layout, hydraulics, calculations, verdict } = resultOf(junction({ PJ: { to: 'A' } }), WITH_LOSS);
    expect(layout?.pipes[0]).toMatchObject({ size: 250, fromInvert: 10.41, toInvert: 10.15 });
    expect([hydraulics.byStandard.nodes, calculations, verdict]).toEqual([[], [], 'incomplete']);
  });
});
