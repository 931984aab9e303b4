import { checkWorkbook } from '@pipeaudit/checker';

/** The pressure at A is about 38 m. */
const NETWORK =
  '[OPTIONS]\nUnits LPS\n[JUNCTIONS]\nA 10 20\nB 8\n[RESERVOIRS]\nR 50\n[PIPES]\nP R A 200 150 130\n';

async function check(more: string) {
  const { result } = await checkWorkbook(Buffer.from(NETWORK + more), { file: 'a.inp', lang: 'en' });
  const of = (rule: string) => result.findings.find((finding) => finding.rule === rule);
  return { result, of };
}

const PIPE = 'Q A B 10 100 130\n';

it.each([
  [`${PIPE}[CONTROLS]\nLINK Q CLOSED IF NODE A ABOVE 30`, /control that a node's pressure/],
  [`${PIPE}[OPTIONS]\nDemand Model PDA\nRequired Pressure 45`, /PDA/],
  [`${PIPE}[LEAKAGE]\nP 1 0.5`, /Leakage/],
  ['[VALVES]\nV A B 100 PCV 50', /type PCV/],
])('calls %j unsupported, and blames nobody', async (more, message) => {
  const { result, of } = await check(more);
  expect(result.hydraulics.asSubmitted.nodes).toEqual([]);
  expect(of('hydraulics.velocity-max')).toMatchObject({
    status: 'not-checked',
    message: expect.stringMatching(message),
  });
  expect(
    result.findings.filter(
      ({ status, message }) => status === 'fail' || /not entered correctly/.test(message),
    ),
  ).toEqual([]);
});

it.each([
  `${PIPE}[CONTROLS]\nLINK Q CLOSED IF NODE A ABOVE 45`,
  `${PIPE}[CONTROLS]\nLINK Q OPEN IF NODE A ABOVE 30`,
  `${PIPE}[OPTIONS]\nDemand Model PDA\nRequired Pressure 20`,
  '[VALVES]\nV A B 25400 TCV 3',
  `${PIPE}Spare R A 200 0.0001 130`,
])('solves a network with %j, which changes nothing', async (more) => {
  const { result, of } = await check(more);
  // 50 − 10.667 × 200 × (0.02/130)^1.852 / 0.15^4.871
  expect(result.hydraulics.asSubmitted.nodes[0].head).toBeCloseTo(48.09, 2);
  expect(of('input.cell')!.status).toBe('pass');
});

it('does not check C where another law gives the losses', async () => {
  const { of } = await check(`${PIPE}[OPTIONS]\nHeadloss D-W`);
  expect(of('hydraulics.c-value')).toMatchObject({
    status: 'not-checked',
    message: expect.stringMatching(/Darcy-Weisbach/),
  });
});
