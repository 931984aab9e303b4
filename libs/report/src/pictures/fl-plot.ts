import { type Result } from '@pipeaudit/audit';
import { type Lang, text } from '@pipeaudit/design';
import { type FlTable, flTablesIn } from '@pipeaudit/rules';
import { type Axis, axisOf } from './axes';
import { box, type Canvas, INK, LABEL_SIZE, MUTED, type Pen, type Point, through } from './canvas';
import { framed, type Key, lineKey, type Picture, RULED, WIDTH } from './frame';
import { fitted } from './glyphs';

const HEIGHT = 560;
/** A larger FL is drawn at the right edge. */
const MOST_FL = 2;
const MOST_BLOWS = 50;
/** In m. The FL method ends at 20. */
const DEEPEST = 22;

/** The left and right of each panel. */
const SOILS = [60, 230] as const;
const BLOWS: [number, number] = [250, 480];
const FACTORS: [number, number] = [510, WIDTH - 40];

const RED = '#b3261e';
const SHADE = '#fbe3e0';
const GRID: Pen = { colour: '#e3e6ea', width: 1 };
const LIMIT: Pen = { colour: RED, width: 1.5, dashes: '6 4' };
const WATER: Pen = { colour: '#1565c0', width: 1.5, dashes: '10 3 2 3' };
const TRACE: Pen = { colour: INK, width: 1.2 };

type Layer = FlTable['layers'][number];

function dot(canvas: Canvas, [x, y]: Point, fill: string): void {
  const outline = through([
    [x - 5, y],
    [x, y - 5],
    [x + 5, y],
    [x, y + 5],
  ]);
  canvas.stroke(`${outline}Z`, { colour: fill === RED ? RED : INK, width: 1.2 }, fill);
}

function square(canvas: Canvas, [x, y]: Point): void {
  canvas.stroke(box(x - 7, y - 7, 14, 14), { colour: MUTED, width: 1 });
}

function liquefies({ FL, stated }: Layer): boolean {
  return FL !== null && Math.min(Number(FL), Number(stated) || Infinity) <= 1;
}

function keysOf({ layers }: FlTable, lang: Lang): Key[] {
  const own: Key = { label: text('設計者の FL', "The designer's FL")[lang], draw: square };
  return [
    {
      label: text('FL ≦ 1（液状化する）', 'FL of 1 or less: liquefies')[lang],
      draw: (canvas, at) => dot(canvas, at, RED),
    },
    {
      label: text('FL > 1（2 以上は右端）', 'FL above 1 (from 2, at the edge)')[lang],
      draw: (canvas, at) => dot(canvas, at, '#fff'),
    },
    ...(layers.some(({ stated }) => stated) ? [own] : []),
    lineKey(text('地下水位', 'Water table')[lang], WATER),
  ];
}

function drawPanel(
  canvas: Canvas,
  title: string,
  across: Axis,
  [left, right]: Point,
  [top, bottom]: Point,
): void {
  canvas.text(title, [(left + right) / 2, top - 28], { anchor: 'middle' });
  for (const { at, label } of across.ticks) {
    canvas.stroke(
      through([
        [at, top],
        [at, bottom],
      ]),
      GRID,
    );
    canvas.text(label, [at, top - 10], { anchor: 'middle', colour: MUTED });
  }
  canvas.stroke(box(left, top, right - left, bottom - top), RULED);
}

function draw(table: FlTable, title: string, lang: Lang): string {
  const { canvas, top: free } = framed(HEIGHT, title, [keysOf(table, lang)]);
  const span: [number, number] = [free + 40, HEIGHT - 16];
  const deepest = Math.min(DEEPEST, Math.max(1, Number(table.layers.at(-1)?.bottom ?? 0)));
  const down = axisOf([0, deepest], span, 12);
  const [blows, factors] = [axisOf([0, MOST_BLOWS], BLOWS, 5), axisOf([0, MOST_FL], FACTORS, 4)];
  const y = (depth: unknown): number => down.place(Math.min(deepest, Number(depth)));
  const layers = table.layers.filter(({ top }) => Number(top) < deepest);

  for (const layer of layers) {
    const [top, bottom] = [y(layer.top), y(layer.bottom)];
    const wet = Math.max(top, y(table.water));
    if (liquefies(layer)) canvas.fill(box(SOILS[0], wet, FACTORS[1] - SOILS[0], bottom - wet), SHADE);
    canvas.stroke(box(SOILS[0], top, SOILS[1] - SOILS[0], bottom - top), RULED);
  }
  canvas.text(text('深さ (m)', 'Depth (m)')[lang], [16, span[0] - 28]);
  canvas.text(text('土質', 'Soil')[lang], [(SOILS[0] + SOILS[1]) / 2, span[0] - 10], { anchor: 'middle' });
  for (const { at, label } of down.ticks) {
    canvas.text(label, [SOILS[0] - 8, at], { anchor: 'end', colour: MUTED });
    for (const [left, right] of [BLOWS, FACTORS])
      canvas.stroke(
        through([
          [left, at],
          [right, at],
        ]),
        GRID,
      );
  }
  drawPanel(canvas, text('N 値', 'N value')[lang], blows, BLOWS, span);
  drawPanel(
    canvas,
    text('液状化に対する抵抗率 FL', 'Resistance to liquefaction, FL')[lang],
    factors,
    FACTORS,
    span,
  );
  canvas.stroke(through(span.map((level) => [factors.place(1), level])), LIMIT);
  if (Number(table.water) <= deepest)
    canvas.stroke(through([SOILS[0], FACTORS[1]].map((x) => [x, y(table.water)])), WATER);

  const atFl = (FL: unknown, { depth }: Layer): Point => [
    factors.place(Math.min(MOST_FL, Number(FL))),
    y(depth),
  ];
  const tests = layers
    .filter(({ nValue }) => nValue !== null)
    .map(({ nValue, depth }): Point => [blows.place(Math.min(MOST_BLOWS, Number(nValue))), y(depth)]);
  if (tests.length > 1) canvas.stroke(through(tests), TRACE);
  for (const [x, level] of tests) canvas.fill(box(x - 2.5, level - 2.5, 5, 5), INK);
  layers.forEach((layer, index) => {
    const next = layers.at(index + 1);
    if (layer.FL !== null && next && next.FL !== null)
      canvas.stroke(through([atFl(layer.FL, layer), atFl(next.FL, next)]), TRACE);
  });
  for (const layer of layers) {
    const name = fitted(String(layer.soil ?? ''), LABEL_SIZE, SOILS[1] - SOILS[0] - 16);
    canvas.label(name, [[SOILS[0] + 8, (y(layer.top) + y(layer.bottom)) / 2]]);
    if (layer.stated) square(canvas, atFl(layer.stated, layer));
    if (layer.FL === null) continue;
    const [x, level] = atFl(layer.FL, layer);
    dot(canvas, [x, level], Number(layer.FL) <= 1 ? RED : '#fff');
    if (Number(layer.FL) < MOST_FL)
      canvas.label(Number(layer.FL).toFixed(2), [[x + 12, level]], {
        paper: liquefies(layer) ? SHADE : '#fff',
      });
  }
  return canvas.svg();
}

/** FL against depth, for up to `most` borings. Those that liquefy most come first. */
export function flPlots({ calculations, lang }: Result, most: number): Picture[] {
  const tables = flTablesIn(calculations).sort((a, b) => Number(b.potential) - Number(a.potential));
  return tables.slice(0, most).map((table, index) => {
    const { name, water, risk, verdict, least, depth } = table;
    const PL = Number(table.potential).toFixed(1);
    const title = text(
      `FL の深度分布：ボーリング ${name}（PL = ${PL}）`,
      `FL against depth: boring ${name} (PL = ${PL})`,
    )[lang];
    const [FL, x] = [least, depth].map((value) => Number(value).toFixed(2));
    const lowest =
      least === null
        ? text('', '')
        : text(`最小の FL は深さ ${x} m の ${FL}。`, ` The least FL is ${FL}, at ${x} m.`);
    const description = text(
      `ボーリング ${name} の地盤は、地下水位 ${water} m で${verdict}。${lowest.ja}PL は ${PL} で、危険度は${risk}。`,
      `With water at ${water} m, the ground of boring ${name} ${verdict}.${lowest.en} PL is ${PL}, a ${risk} risk.`,
    )[lang];
    const svg = (): string => draw(table, title, lang);
    return {
      id: `liquefaction-${index + 1}`,
      kind: 'liquefaction',
      title,
      description,
      width: WIDTH,
      height: HEIGHT,
      svg,
    };
  });
}
