import { type Result } from '@pipeaudit/audit';
import { listOf } from '@pipeaudit/audit/labels';
import { type Lang, type Text, text } from '@pipeaudit/design';
import { axisOf } from './axes';
import { box, type Canvas, MUTED, type Point } from './canvas';
import { framed, type Key, lineKey, type Picture, RULED, standingKeys, WIDTH } from './frame';
import { type Levels, type LineName } from './levels';
import { drawMarks, isMarked, shortId, type Spot, STANDING_PENS, type Standings } from './marks';
import { type Leg } from './routes';
import {
  appurtenanceKeys,
  describeAppurtenances,
  drawAppurtenances,
  type OnRoute,
} from './section-appurtenances';
import { BAND_HEIGHT, drawBand, type Reach } from './section-band';
import { drawPlot, levelRange, LINES, PENS, type Plot, type Profile, SOIL } from './section-plot';

export interface SectionInput {
  result: Result;
  levels: Record<LineName, Levels>;
  standings: Standings;
  isSewer: boolean;
  appurtenancesOn(legs: readonly Leg[]): OnRoute[];
}

const HEIGHT = 560;
const LEFT = 84;
const RIGHT = WIDTH - 38;
const FOOT = HEIGHT - BAND_HEIGHT - 27;

function lineKeys({ result, isSewer }: SectionInput, profile: Profile): Key[] {
  const grade = isSewer ? text('水位', 'Water level') : text('動水勾配線', 'Grade line');
  const surge = (ja: string, en: string): Text =>
    result.transients.some(({ breakdown }) => breakdown)
      ? text(`${ja}（参考値）`, `${en} (indicative)`)
      : text(ja, en);
  const labels: [LineName, Text][] = [
    ['ground', text('地盤', 'Ground')],
    ['centre', text('管中心', 'Pipe centre')],
    ['invert', text('管底・管頂', 'Invert and crown')],
    ['static', text('静水位', 'Static level')],
    ['grade', grade],
    ['baselineGrade', text(`${grade.ja}（比較基準）`, `${grade.en} (baseline)`)],
    ['surgeMax', surge('水撃 最高水頭', 'Surge, highest')],
    ['surgeMin', surge('水撃 最低水頭', 'Surge, lowest')],
  ];
  return labels
    .filter(([name]) => profile[name].some(({ length }) => length > 0))
    .map(([name, label]) => lineKey(label[result.lang], PENS[name], name === 'ground' ? SOIL : undefined));
}

/** Draws the scale of distance, and returns where each node falls on it. */
function drawDistances(canvas: Canvas, legs: readonly Leg[], lang: Lang): number[] {
  const pipes = legs.map(({ pipe }) => pipe).filter(({ device }) => !device);
  const toScale = pipes.length > 0 && pipes.every(({ length = 0 }) => length > 0);
  const distances = [0];
  legs.forEach(({ pipe }, i) => distances.push(distances[i] + (toScale ? pipe.length! : 1)));
  const x = axisOf([0, distances[legs.length]], [LEFT, RIGHT], 12);
  const caption = toScale
    ? text('距離 (m)', 'Distance (m)')
    : text('管長が不明の管路があるため、横軸は縮尺なし', 'Not to scale horizontally: a pipe has no length');
  canvas.label(caption[lang], [[8, FOOT + 13]], { colour: MUTED, size: 10 });
  for (const { at, label } of toScale ? x.ticks : []) {
    canvas.stroke(box(at, FOOT, 0, 4), RULED);
    canvas.label(label, [[at, FOOT + 13]], { anchor: 'middle', colour: MUTED });
  }
  return distances.map((distance) => x.place(distance));
}

/** The heights at a leg's two ends of the first of these lines that it has, or else of the plot's foot. */
function seat(names: readonly LineName[], leg: number, profile: Profile, { y, foot }: Plot): number[] {
  const levels = names.map((name) => profile[name][leg]).find(({ length }) => length > 0);
  return levels?.map((level) => y.place(level)) ?? [foot - 12, foot - 12];
}

function nameDeficiencies(
  canvas: Canvas,
  marked: readonly Spot[],
  nodes: readonly Spot[],
  { result: { lang }, isSewer }: SectionInput,
): void {
  // The side away from the water line.
  const side = isSewer ? -1 : 1;
  for (const spot of marked) {
    const [x, y] = spot.at;
    const name = (nodes.includes(spot) ? text('節点 ', 'Node ')[lang] : '') + shortId(spot.id);
    const places = [17, -17, 30, -30]
      .map((dy): Point => [x, y + side * dy])
      .filter((place) => place[1] < FOOT - 6);
    canvas.label(name, places, {
      anchor: 'middle',
      colour: STANDING_PENS[spot.standing].colour,
      paper: '#fff',
    });
  }
}

function draw(input: SectionInput, legs: readonly Leg[], profile: Profile, title: string): string {
  const { standings } = input;
  const { lang } = input.result;
  const ids = [legs[0].start.id, ...legs.map(({ end }) => end.id)];
  const keys = standingKeys(
    legs.map(({ pipe }) => pipe),
    ids,
    standings,
    lang,
  );
  const appurtenances = input.appurtenancesOn(legs);
  const rows = [lineKeys(input, profile), keys, appurtenanceKeys(appurtenances, lang)];
  const { canvas, top } = framed(HEIGHT, title, rows);
  canvas.label(text('標高 (m)', 'Level (m)')[lang], [[8, top + 4]], { colour: MUTED, size: 10 });
  const xs = drawDistances(canvas, legs, lang);
  const plot = { xs, y: axisOf(levelRange(profile), [FOOT, top], 10), top, foot: FOOT };
  drawPlot(canvas, profile, plot);

  const links = legs.map(({ pipe }, i): Reach => {
    const [start, end] = seat(['centre', 'invert', 'ground'], i, profile, plot);
    const [left, right] = [xs[i], xs[i + 1]];
    const at: Point = [(left + right) / 2, (start + end) / 2];
    return { id: pipe.id, standing: standings.ofLink(pipe), at, left, right, size: pipe.size };
  });
  const nodes = ids.map((id, i): Spot => {
    const level = seat(['centre', 'ground'], Math.max(0, i - 1), profile, plot)[Math.min(i, 1)];
    return { id, standing: standings.ofNode(id), at: [xs[i], level] };
  });
  const seatOf = ({ leg, share }: OnRoute): Point => {
    const [start, end] = seat(['centre', 'ground'], leg, profile, plot);
    return [xs[leg] + share * (xs[leg + 1] - xs[leg]), start + share * (end - start)];
  };
  // What is drawn first keeps its room.
  const marked = drawMarks(canvas, [...nodes, ...links]);
  drawAppurtenances(canvas, appurtenances, seatOf, plot, lang);
  nameDeficiencies(canvas, marked, nodes, input);
  drawBand(
    canvas,
    HEIGHT - BAND_HEIGHT,
    nodes,
    links.filter((_, i) => !legs[i].pipe.device),
    lang,
  );
  return canvas.svg();
}

/** The long section (縦断図) of a route, or nothing when no level along it is known. */
export function longSection(input: SectionInput, legs: readonly Leg[], number: number): Picture | undefined {
  const { levels, standings } = input;
  const { lang } = input.result;
  const profile = Object.fromEntries(LINES.map((name) => [name, legs.map(levels[name])])) as Profile;
  if (!LINES.some((name) => name !== 'static' && profile[name].some(({ length }) => length > 0)))
    return undefined;
  const ends = [legs[0].start, legs[legs.length - 1].end].map(({ id }) => shortId(id)).join(' → ');
  const title = text(`縦断図 ${number}（節点 ${ends}）`, `Long section ${number} (nodes ${ends})`)[lang];
  const pipes = legs.map(({ pipe }) => pipe).filter(({ device }) => !device);
  const [all, marked, markedNodes] = [
    pipes,
    pipes.filter((pipe) => isMarked(standings.ofLink(pipe))),
    [legs[0].start, ...legs.map(({ end }) => end)].filter(({ id }) => isMarked(standings.ofNode(id))),
  ].map(
    (list) =>
      listOf(
        list.map(({ id }) => shortId(id)),
        lang,
        12,
      ) || text('なし', 'none')[lang],
  );
  const findings = text(
    `${title}。管路: ${all}。指摘のある管路: ${marked}。指摘のある節点: ${markedNodes}。`,
    `${title}. Pipes: ${all}. Deficient pipes: ${marked}. Deficient nodes: ${markedNodes}.`,
  )[lang];
  const description = findings + describeAppurtenances(input.appurtenancesOn(legs), lang);
  const svg = (): string => draw(input, legs, profile, title);
  return { id: `section-${number}`, kind: 'section', title, description, width: WIDTH, height: HEIGHT, svg };
}
