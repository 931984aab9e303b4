import { SUBJECT_LABELS } from '@pipeaudit/audit/labels';
import { type Lang, type Text, text } from '@pipeaudit/design';
import { countOf } from '../group';
import { box, type Canvas, curve, INK, MUTED, type Point, through } from './canvas';
import { framed, type Key, type Picture, standingKeys, WIDTH } from './frame';
import { lanesOf } from './lanes';
import { drawMarks, drawPipes, isMarked, shortId, type Spot, STANDING_PENS } from './marks';
import { standingLabel, type Standings, STANDINGS } from './marks';
import { type Device, type Step, type Tree } from './tree';

const SIDE = 56;
const TALLEST = 620;
/** Room for the title, the keys and the labels of the outer lanes. */
const ABOVE_AND_BELOW = 150;
const WIDEST_LANE = 84;
/** Under this many pixels between nodes, only the deficient pipes and nodes are named. */
const CROWDED = 26;

const TITLE = text('管路系統図（模式図、縮尺なし）', 'Network diagram (schematic, not to scale)');

const DEVICES: Record<Device, { letter: string; label: Text }> = {
  pump: { letter: 'P', label: SUBJECT_LABELS.pump },
  valve: { letter: 'V', label: text('減圧弁・制御弁', 'Reducing or control valve') },
};

/** `drop` leads from a node down to its branch's lane. Branches share it, so it shows no status. */
type Line = Spot & { path: string; drop?: string; device?: Device };

function dot([x, y]: Point, radius: number): string {
  return `${through([[x - radius, y]])}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}

function drawNodes(canvas: Canvas, points: readonly Point[], radius = 3.5): void {
  canvas.stroke(points.map((point) => dot(point, radius)).join(''), { colour: INK, width: 1 }, '#fff');
}

function drawTank(canvas: Canvas, [x, y]: Point): void {
  canvas.stroke(box(x - 8, y - 7, 16, 14), { colour: INK, width: 1.4 }, '#cfe3fa');
}

function drawDevice(canvas: Canvas, device: Device, at: Point): void {
  drawNodes(canvas, [at], 8);
  canvas.text(DEVICES[device].letter, at, { anchor: 'middle' });
}

/** A pipe of the tree lies along its lane. One that closes a loop bows, to keep off the others. */
function courseOf([x0, y0]: Point, [x1, y1]: Point, closesLoop: boolean): Pick<Line, 'path' | 'at' | 'drop'> {
  if (!closesLoop) {
    return {
      path: through([x0, x1].map((x) => [x, y1])),
      at: [(x0 + x1) / 2, y1],
      drop: through([y0, y1].map((y) => [x0, y])),
    };
  }
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  const bow = Math.min(0.3, 50 / length) * (y1 > y0 ? -1 : 1);
  const off = (share: number): Point => [
    (x0 + x1) / 2 - share * bow * (y1 - y0),
    (y0 + y1) / 2 + share * bow * (x1 - x0),
  ];
  return { path: curve([x0, y0], off(1), [x1, y1]), at: off(0.5) };
}

/** A pipe is named above its line and a node below, so that a name between two lanes has one meaning. */
function drawNames(canvas: Canvas, spots: readonly Spot[], type: 'pipe' | 'node', crowded: boolean): void {
  const gap = (crowded ? 9 : 15) * (type === 'pipe' ? -1 : 1);
  const lettering = {
    anchor: 'middle',
    size: crowded ? 9 : 11,
    paper: crowded ? undefined : '#fff',
  } as const;
  for (const { id, standing, at } of spots) {
    const colour = isMarked(standing) ? STANDING_PENS[standing].colour : type === 'pipe' ? INK : MUTED;
    const name = type === 'pipe' ? shortId(id) : `(${shortId(id)})`;
    const places = (crowded ? [gap] : [gap, -gap]).map((dy): Point => [at[0], at[1] + dy]);
    canvas.label(name, places, { ...lettering, colour });
  }
}

function draw(
  { steps, isSewer }: Tree,
  lanes: ReadonlyMap<Step, number>,
  height: number,
  standings: Standings,
  lang: Lang,
): string {
  const placed = [...lanes.keys()];
  const tanks = placed.filter(({ node }) => node.fixedHead !== undefined);
  const keys: Key[] = [
    {
      label: text('節点（番号は括弧書き）', 'Node (id in brackets)')[lang],
      draw: (on, at) => drawNodes(on, [at]),
    },
    ...(tanks.length > 0 ? [{ label: text('固定水位', 'Fixed head')[lang], draw: drawTank }] : []),
  ];
  const links = steps.flatMap(({ via }) => via?.pipe ?? []);
  for (const device of new Set(links.flatMap((link) => link.device ?? []))) {
    keys.push({ label: DEVICES[device].label[lang], draw: (on, at) => drawDevice(on, device, at) });
  }
  const statusKeys = standingKeys(
    links,
    placed.map(({ node }) => node.id),
    standings,
    lang,
  );
  const { canvas, top } = framed(height, TITLE[lang], [[...statusKeys, ...keys]]);

  const dx = (WIDTH - 2 * SIDE) / placed.reduce((most, { depth }) => Math.max(most, depth), 1);
  const dy = (height - top - 70) / Math.max(1, lastLane(lanes));
  const pointOf = (step: Step): Point => {
    const x = SIDE + step.depth * dx;
    return [isSewer ? WIDTH - x : x, top + 32 + lanes.get(step)! * dy];
  };
  const pipes = steps.flatMap((step): Line[] => {
    if (!step.via) return [];
    const { pipe, parent } = step.via;
    const course = courseOf(pointOf(parent), pointOf(step.rejoins ?? step), step.rejoins !== undefined);
    return [{ id: pipe.id, device: pipe.device, standing: standings.ofLink(pipe), ...course }];
  });
  const nodes = placed.map((step): Spot => ({
    id: step.node.id,
    standing: standings.ofNode(step.node.id),
    at: pointOf(step),
  }));

  const room = Math.min(dx, dy);
  const crowded = room < CROWDED;
  const scale = crowded ? 0.7 : 1;
  canvas.stroke(pipes.map(({ drop = '' }) => drop).join(''), { colour: INK, width: 1 });
  drawPipes(
    canvas,
    pipes.filter(({ device }) => !device),
    scale,
  );
  for (const { device, path, at } of pipes) {
    if (!device) continue;
    canvas.stroke(path, { colour: INK, width: 1 });
    drawDevice(canvas, device, at);
  }
  if (room > 8)
    drawNodes(
      canvas,
      nodes.map(({ at }) => at),
      crowded ? 2 : 3.5,
    );
  for (const tank of tanks) drawTank(canvas, pointOf(tank));
  const marked = new Set(drawMarks(canvas, [...nodes, ...pipes], scale));
  for (const deficient of crowded ? [true] : [true, false]) {
    drawNames(
      canvas,
      pipes.filter((spot) => marked.has(spot) === deficient),
      'pipe',
      crowded,
    );
    drawNames(
      canvas,
      nodes.filter((spot) => marked.has(spot) === deficient),
      'node',
      crowded,
    );
  }
  return canvas.svg();
}

function lastLane(lanes: ReadonlyMap<Step, number>): number {
  return [...lanes.values()].reduce((most, lane) => Math.max(most, lane), 0);
}

/** Which pipe joins which, each by its status. A workbook has no coordinates, so the plan is schematic. */
export function networkDiagram(tree: Tree, standings: Standings, lang: Lang): Picture {
  const lanes = lanesOf(tree.steps);
  const height = Math.min(TALLEST, ABOVE_AND_BELOW + WIDEST_LANE * lastLane(lanes));
  const pipes = tree.steps.flatMap(({ via }) => (via && !via.pipe.device ? standings.ofLink(via.pipe) : []));
  const counts = STANDINGS.flatMap((standing) => {
    const count = countOf(pipes, (one) => one === standing);
    return count > 0 ? `${standingLabel(standing, lang)} ${count}` : [];
  });
  const title = TITLE[lang];
  const description = text(
    `${title}。管路 ${pipes.length} 本: ${counts.join('、')}。`,
    `${title}. Pipes: ${pipes.length}. ${counts.join(', ')}.`,
  )[lang];
  const svg = (): string => draw(tree, lanes, height, standings, lang);
  return { id: 'network', kind: 'network', title, description, width: WIDTH, height, svg };
}
