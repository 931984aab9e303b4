import { type Context, NotChecked } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { DisjointSets, pumpHead, typicalFlow } from '@pipeaudit/engine';
import { epanetParts } from './epanet';
import { type Graph } from './graph';
import { controlValvesOf, curveOf, isRunning, type Pump, settingOf } from './machines';

export interface ZoneLevel {
  level: number;
  /** Where a pump's shutoff head sets the level: the level at the pump's usual flow. */
  dutyLevel?: number;
}

/** A one-way link between two zones, with the level that it passes on. */
interface Passage {
  from: number;
  to: number;
  pass(upstream: ZoneLevel): ZoneLevel;
}

/**
 * Passes levels on from zone to zone until none rises. The rounds are limited, because pumps in a ring would
 * raise each other for ever.
 */
function spread(levels: ZoneLevel[], passages: readonly Passage[]): void {
  for (let round = 0, raised = true; raised && round < passages.length; round++) {
    raised = false;
    for (const passage of passages) {
      const offered = passage.pass(levels[passage.from]);
      if (offered.level <= levels[passage.to].level) continue;
      levels[passage.to] = offered;
      raised = true;
    }
  }
}

/** A control valve with no flow through it takes no head, unless it is a pressure breaker. */
function statusesOf(c: Context, network: Graph): (string | undefined)[] {
  const { valveLosses } = c.use(epanetParts);
  const statuses: (string | undefined)[] = network.pipes.map((pipe) => c.given(pipe, 'status') ?? 'open');
  for (const valve of controlValvesOf(c)) {
    const status = c.given(valve, 'status') ?? 'regulating';
    const isOneWay = c.given(valve, 'type') === 'sustaining';
    if (valveLosses.get(valve.id)?.kind !== 'breaker')
      statuses[network.indexOf(valve)] = status !== 'regulating' ? status : isOneWay ? 'check' : 'open';
  }
  return statuses;
}

function noShutoffHead({ id, source }: Pump): NotChecked {
  return new NotChecked({
    reason: text(
      `ポンプ ${id} は出力で与えられていて締切揚程がないため、その先の静水位を求められません。`,
      `Pump ${id} is given by its power and has no shutoff head, so the static level beyond it is not known.`,
    ),
    remedy: text('ポンプの性能曲線を与えてください。', 'Give the pump its head curve.'),
    cells: [source.cells.id],
  });
}

/**
 * The level at each node when nothing is drawn; −Infinity where nothing gives one. Open pipes join nodes into
 * zones, each at the level of its highest tank. A check valve passes a level on, a reducing valve caps it, and
 * a pump with no tank to fill adds its shutoff head. `tanks` has each node's own level, or −Infinity.
 */
export function zoneLevels(c: Context, network: Graph, tanks: readonly number[]): ZoneLevel[] {
  const { pumps, reducingValves } = c.design;
  const isTank = (node: number): boolean => tanks[node] > -Infinity;
  const statuses = statusesOf(c, network);
  const linksWith = (wanted: string): Graph['links'] =>
    network.links.filter((_, k) => statuses[k] === wanted);
  const zones = new DisjointSets(tanks.length);
  for (const { from, to } of linksWith('open')) if (!isTank(from) && !isTank(to)) zones.join(from, to);

  const levels = tanks.map((level): ZoneLevel => ({ level }));
  for (const { from, to } of linksWith('open')) {
    for (const zone of [from, to].filter((end) => !isTank(end)).map((end) => zones.find(end))) {
      levels[zone].level = Math.max(levels[zone].level, tanks[from], tanks[to]);
    }
  }
  const between = (from: number, to: number, pass: Passage['pass'] = (upstream) => upstream): Passage[] =>
    isTank(to) ? [] : [{ from: zones.find(from), to: zones.find(to), pass }];

  // The tank that a pump fills may lie beyond check valves.
  const ahead = [...levels];
  spread(
    ahead,
    linksWith('check').flatMap(({ from, to }) => between(to, from)),
  );

  const passages = linksWith('check').flatMap(({ from, to }) => between(from, to));
  for (const valve of reducingValves) {
    const { from, to } = network.links[network.indexOf(valve)];
    const setting = settingOf(c, valve);
    passages.push(
      ...between(from, to, (upstream) => (upstream.level > setting ? { level: setting } : upstream)),
    );
  }
  for (const valve of controlValvesOf(c)) {
    const { from, to } = network.links[network.indexOf(valve)];
    const control = c.use(epanetParts).valveLosses.get(valve.id);
    if (control?.kind === 'breaker')
      passages.push(...between(from, to, ({ level }) => ({ level: level - control.loss })));
  }
  for (const pump of pumps.filter((each) => isRunning(c, each))) {
    const { from, to } = network.links[network.indexOf(pump)];
    const filled = ahead[zones.find(to)].level;
    const curve = filled > -Infinity ? undefined : c.use(curveOf, pump);
    if (curve?.kind === 'constant') throw noShutoffHead(pump);
    passages.push(
      ...between(from, to, ({ level }) =>
        curve
          ? { level: level + pumpHead(curve, 0), dutyLevel: level + pumpHead(curve, typicalFlow(curve)) }
          : { level: Math.max(level, filled) },
      ),
    );
  }
  spread(levels, passages);
  return tanks.map((_, node) => levels[zones.find(node)]);
}
