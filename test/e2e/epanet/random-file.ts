import { seededRandom } from '../../../tools/bench/steady-networks';

/** Each unit of flow in L/s, and whether it goes with feet. */
const UNITS = [
  ['LPS', 1, false],
  ['SI', 1, false],
  ['CMH', 1 / 3.6, false],
  ['GPM', 0.06309, true],
  ['MGD', 43.81, true],
] as const;

/** A small looped network with every element of EPANET's steady state, in random units. */
export function randomFile(seed: number): string {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const pick = <T>(choices: readonly T[]): T => choices[Math.floor(random() * choices.length)];
  const [unit, litres, inFeet] = pick(UNITS);
  const law = pick(['H-W', 'D-W', 'C-M']);
  const scaled = (factor: number) => (low: number, high: number) =>
    (between(low, high) * factor).toPrecision(5);
  const [flow, metres] = [scaled(1 / litres), scaled(inFeet ? 3.281 : 1)];
  const [bore, pressure] = [scaled(inFeet ? 1 / 25.4 : 1), scaled(inFeet ? 1.422 : 1)];
  const sections: Record<string, string[]> = {};
  const add = (name: string, ...fields: (string | number)[]) =>
    (sections[name] ??= []).push(fields.join(' '));
  let links = 0;
  const pipe = (from: string, to: string, status = 'Open') => {
    const roughness = { 'H-W': between(90, 150), 'D-W': between(0.01, 2), 'C-M': between(0.009, 0.015) }[
      law
    ]!;
    add(
      'PIPES',
      `P${links++}`,
      from,
      to,
      metres(50, 600),
      bore(100, 250),
      roughness,
      pick([0, 0, 3]),
      status,
    );
  };

  const count = Math.floor(between(4, 12));
  const junction = (below = count) => `J${Math.floor(between(0, below))}`;
  for (let i = 0; i < count; i++) {
    add('JUNCTIONS', `J${i}`, metres(0, 20), pick([0, flow(0, 0.5), flow(0, 8)]), pick(['', 'day']));
    if (random() < 0.15) add('EMITTERS', `J${i}`, flow(0.1, 0.6));
    if (random() < 0.1) add('DEMANDS', `J${i}`, flow(0, 4), 'day');
    if (i > 0) pipe(junction(i), `J${i}`);
  }
  add('RESERVOIRS', 'R', metres(70, 90));
  add('RESERVOIRS', 'Low', metres(20, 40));
  add('RESERVOIRS', 'Well', metres(10, 30));
  pipe('R', 'J0');
  pipe('Low', junction(), pick(['Open', 'CV', 'Closed']));
  add('TANKS', 'T', metres(50, 90), pick([1, 3, 5]), 1, 5, 10, 0, pick(['', '', '* YES']));
  pipe(
    ...(pick([
      ['T', junction()],
      [junction(), 'T'],
    ]) as [string, string]),
  );

  // epanet-js 0.9 converts kilowatts twice, so only horsepower can be compared.
  add(
    'PUMPS',
    'M',
    'Well',
    junction(),
    inFeet ? pick(['HEAD lift', `POWER ${between(2, 15)}`]) : 'HEAD lift',
    pick(['', 'SPEED 0.9']),
  );
  const lift = pick([
    [[20, 60]],
    [
      [0, 90],
      [15, 70],
      [30, 30],
    ],
    [
      [0, 85],
      [10, 75],
      [20, 55],
      [40, 5],
    ],
  ]);
  for (const [q, h] of lift) add('CURVES', 'lift', flow(q, q), metres(h, h));
  for (const [q, h] of [
    [0, 0],
    [5, 2],
    [30, 20],
  ])
    add('CURVES', 'loss', flow(q, q), metres(h, h));
  if (random() < 0.2)
    add('CONTROLS', 'LINK M', pick(['CLOSED', 1.1]), pick(['IF NODE T ABOVE 2', 'AT TIME 0']));

  for (let v = 0; v < 3; v++) {
    const [inlet, outlet] = [`In${v}`, `Out${v}`];
    const [type, setting] = pick([
      ['PRV', pressure(20, 70)],
      ['PSV', pressure(30, 70)],
      ['FCV', flow(0.5, 10)],
      ['TCV', between(1, 200)],
      ['PBV', pressure(1, 5)],
      ['GPV', 'loss'],
    ]);
    for (const id of [inlet, outlet])
      add('JUNCTIONS', id, metres(0, 20), id === outlet ? pick([0, 0, flow(0, 2)]) : 0);
    // EPANET leaves out the open loss of a flow valve at its setting, and a breaker's loss jumps in reverse flow.
    add(
      'VALVES',
      `V${v}`,
      inlet,
      outlet,
      bore(100, 200),
      type,
      setting,
      /FCV|PBV/.test(String(type)) ? 0 : pick([0, 2]),
    );
    if (random() < 0.15) add('STATUS', `V${v}`, pick(['OPEN', 'CLOSED']));
    pipe(junction(), inlet);
    // Water that is trapped behind a valve which may shut has no single head.
    const status = type === 'PRV' || type === 'PSV' ? 'Open' : pick(['Open', 'Open', 'CV', 'Closed']);
    pipe(outlet, pick([junction(), junction(), 'Low']), status);
  }

  add('PATTERNS', 'day', 0.7, 1.3);
  add('TIMES', 'Pattern Start', pick(['0:00', '1:00']));
  add('OPTIONS', `Units ${unit}\nHeadloss ${law}\nAccuracy 0.00001\nTrials 500`);
  add('OPTIONS', `Specific Gravity ${pick([1, 1.1])}\nViscosity ${pick([1, 1.3, 20])}`);
  add('OPTIONS', `Demand Multiplier ${pick([1, 1.2])}\nEmitter Exponent ${pick([0.5, 0.5, 0.8])}`);
  if (!inFeet && random() < 0.2) add('OPTIONS', 'Pressure FEET');
  const order =
    'JUNCTIONS RESERVOIRS TANKS PIPES PUMPS VALVES EMITTERS DEMANDS STATUS PATTERNS CURVES CONTROLS TIMES OPTIONS';
  return order
    .split(' ')
    .flatMap((name) => [`[${name}]`, ...(sections[name] ?? []), ''])
    .join('\n');
}
