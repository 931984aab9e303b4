import { designOf, type Lang } from '@pipeaudit/design';
import { PackLibrary, SwmmExportError } from '@pipeaudit/rules';
import { exportSwmm } from '.';
import { type Changes, junction } from '../../rules/src/sewer/testing/junction';

const inp = (changes: Changes = {}, pack = 'sewer-manhole-loss', lang: Lang = 'en') =>
  exportSwmm(designOf(junction(changes), lang), { standard: PackLibrary.builtIn().get(pack), lang });

/** A section's lines as SWMM reads them: without comments, and with single spaces. */
function section(file: string, name: string): string[] {
  const [, body] = file.split(new RegExp(`^\\[${name}\\]`, 'm'));
  const lines = body.split(/^\[/m)[0].split('\n');
  return lines.map((line) => line.replace(/;.*/, '').trim().replace(/ +/g, ' ')).filter(Boolean);
}

describe('the SWMM export', () => {
  it('writes the network in metres, with levels as offsets', () => {
    const file = inp();
    expect(section(file, 'OPTIONS')).toEqual(
      expect.arrayContaining(['FLOW_UNITS CMS', 'FLOW_ROUTING DYNWAVE', 'LINK_OFFSETS ELEVATION']),
    );
    // It starts at the steady levels and flows, or SWMM would flood all three manholes in the first seconds.
    expect(section(file, 'JUNCTIONS')).toEqual([
      'J 10 2 1.369 0 0',
      'A 10.41 1.59 1.283 0 0',
      'B 10.5 1.5 1.322 0 0',
    ]);
    expect(section(file, 'OUTFALLS')).toEqual(['O 9.64 FIXED 11 NO']);
    expect(section(file, 'CONDUITS')[1]).toBe('PA A J 30 0.013 10.41 10.15 0.05');
    expect(section(file, 'XSECTIONS')[1]).toBe('PA CIRCULAR 0.25 0 0 0 1');
    expect(section(file, 'INFLOWS')[1]).toBe('A FLOW "" FLOW 1 1 0.05');
  });

  it("splits each manhole's f between the exits above it and the entry below it", () => {
    expect(section(inp(), 'LOSSES')).toEqual(['PJ 0.8 0 0', 'PA 1 0.8 0', 'PB 0.8 0.8 0']);
    expect(section(inp({ J: { invert: 'improved' } }), 'LOSSES')).toEqual([
      'PJ 0.4 0 0',
      'PA 1 0.4 0',
      'PB 0.8 0.4 0',
    ]);
    expect(section(inp({}, 'sewer-conventional'), 'LOSSES')).toEqual(['PJ 0 0 0', 'PA 0 0 0', 'PB 0 0 0']);
  });

  it("turns a drainage area into a hydrograph that peaks at the rational formula's flow", () => {
    const A = { drainageArea: 0.45, runoffCoefficient: 0.8, inletTime: 10 };
    const file = inp({ conditions: { rainfall: '50' }, A });
    expect(section(file, 'INFLOWS')[1]).toBe('A FLOW storm-10min FLOW 1 0.001 0.05');
    const series = section(file, 'TIMESERIES');
    expect([series[0], series[65], series.at(-1)]).toEqual([
      'storm-10min 0:00 0',
      'storm-10min 1:05 100',
      'storm-10min 2:10 0',
    ]);
  });

  it('gives each pipe an outfall of its own, free where the water is below it', () => {
    const file = inp({ PB: { to: 'O' }, O: { fixedHead: 10 } });
    expect(section(file, 'OUTFALLS')).toEqual(['O 10.1 FREE NO', 'O~2 9.64 FIXED 10 NO']);
  });

  it("keeps users' text from being read as SWMM's", () => {
    const [first, second] = ['[人孔 1];"\n[END]', '[人孔 1];"\n[end]'];
    const file = inp({
      conditions: { name: 'x\r\n[JUNCTIONS]\r\nZ 1' },
      A: { id: first },
      B: { id: second },
      PA: { from: first },
      PB: { from: second },
    });
    const names = section(file, 'JUNCTIONS').map((line) => line.split(' ')[0]);
    expect(names).toEqual(['J', '_人孔_1_____END_', '_人孔_1_____end_~2']);
    expect(file.match(/^\[/gm)).toHaveLength(11);
  });

  it.each<[RegExp, Changes, string?]>([
    [/"Length \(m\)" on Pipes/, { PA: { length: undefined } }],
    [/"Ground level \(m\)" on Nodes/, { A: { groundLevel: undefined } }],
    [/ground at node A is not above.*\(Nodes!B2\)/, { A: { groundLevel: 10 } }],
    [/No pipe is connected to node X.*\(Nodes!A6\)/, { nodes: [{ id: 'X', groundLevel: 12, inflow: 0.03 }] }],
    [/form a loop/, { PJ: { to: 'A' } }],
    [/irrigation-r3 is not a sewer standard/, {}, 'irrigation-r3'],
  ])('refuses with the cause: %s', (cause, changes, pack = 'sewer-manhole-loss') => {
    expect(() => inp(changes, pack)).toThrow(cause);
    expect(() => inp(changes, pack, 'ja')).toThrow(SwmmExportError);
  });
});
