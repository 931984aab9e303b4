import { type Layout } from '@pipeaudit/audit';
import { listOf } from '@pipeaudit/audit/labels';
import { APPURTENANCE_KINDS, grouped, type Lang, type Text, text } from '@pipeaudit/design';
import { box, type Canvas, type Pen, type Point, through } from './canvas';
import { type Key } from './frame';
import { shortId } from './marks';
import { type Leg } from './routes';

type Appurtenance = NonNullable<Layout['appurtenances']>[number];
type Kind = Appurtenance['kind'];

/** An appurtenance on a route: on which leg, and at what share of it from its start. */
export interface OnRoute extends Appurtenance {
  leg: number;
  share: number;
}

const PRESENT: Pen = { colour: '#0b3d66', width: 1.4 };
const MISSING: Pen = { colour: '#c01818', width: 1.4, dashes: '3 2' };
/** Half the side of a symbol. */
const HALF = 7;
const STEMS = [26, 43, 60];

/** Each kind's corners around its centre, and the side of the pipe that it prefers: -1 is above. */
const SYMBOLS: Record<Kind, { corners: readonly number[]; side: number }> = {
  'air-valve': { corners: [0, -7, 7, 0, 3, 0, 3, 7, -3, 7, -3, 0, -7, 0], side: -1 },
  drain: { corners: [0, 7, 7, 0, 3, 0, 3, -7, -3, -7, -3, 0, -7, 0], side: 1 },
  valve: { corners: [-7, -5, 7, 5, 7, -5, -7, 5], side: -1 },
  hydrant: {
    corners: [-6, -6, -2, -6, -2, -2, 2, -2, 2, -6, 6, -6, 6, 6, 2, 6, 2, 2, -2, 2, -2, 6, -6, 6],
    side: -1,
  },
  'pipe-bridge': { corners: [-7, 5, -4, -4, 4, -4, 7, 5, 3, 5, 2, 0, -2, 0, -3, 5], side: -1 },
  siphon: { corners: [-7, -5, -4, 4, 4, 4, 7, -5, 3, -5, 2, 0, -2, 0, -3, -5], side: 1 },
  other: { corners: [-4, -4, 4, -4, 4, 4, -4, 4], side: -1 },
};

function drawSymbol(canvas: Canvas, { kind, missing }: Appurtenance, [x, y]: Point): void {
  const { corners } = SYMBOLS[kind];
  const points: Point[] = [];
  for (let i = 0; i < corners.length; i += 2) points.push([x + corners[i], y + corners[i + 1]]);
  if (missing) canvas.stroke(box(x - HALF - 2, y - HALF - 2, 2 * HALF + 4, 2 * HALF + 4), MISSING, '#fff');
  const pen = { colour: (missing ? MISSING : PRESENT).colour, width: 1 };
  canvas.stroke(`${through(points)}Z`, pen, missing ? '#fff' : pen.colour);
}

function nameOf({ kind, missing }: Appurtenance): Text {
  const { ja, en } = APPURTENANCE_KINDS[kind];
  return missing ? text(`${ja}の記載なし`, `No ${en}`) : text(ja, en[0].toUpperCase() + en.slice(1));
}

/** Makes the function that gives a route's appurtenances. One with no known place on its pipe stands at the middle. */
export function appurtenancesAlong({ appurtenances = [] }: Layout): (legs: readonly Leg[]) => OnRoute[] {
  const [byNode, byPipe] = (['node', 'pipe'] as const).map((key) =>
    grouped(appurtenances, (one) => one[key]),
  );
  return (legs) =>
    legs.flatMap(({ pipe, start, end, reversed }, leg) => {
      const at = (id: string, share: number): OnRoute[] =>
        (byNode.get(id) ?? []).map((one) => ({ ...one, leg, share }));
      const along = ((!pipe.device && byPipe.get(pipe.id)) || []).map((one) => {
        const share = one.offset === undefined || !pipe.length ? 0.5 : one.offset / pipe.length;
        return { ...one, leg, share: reversed ? 1 - share : share };
      });
      return [...(leg === 0 ? at(start.id, 0) : []), ...along, ...at(end.id, 1)];
    });
}

export function appurtenanceKeys(shown: readonly Appurtenance[], lang: Lang): Key[] {
  return [false, true].flatMap((missing) =>
    Object.keys(SYMBOLS).flatMap((kind): Key | [] => {
      const one = shown.find((each) => each.kind === kind && Boolean(each.missing) === missing);
      return one
        ? { label: nameOf(one)[lang], draw: (canvas, middle) => drawSymbol(canvas, one, middle) }
        : [];
    }),
  );
}

/** Draws each on a stem from the pipe, wherever there is room between `top` and `foot`. The missing ones come first. */
export function drawAppurtenances(
  canvas: Canvas,
  shown: readonly OnRoute[],
  seatOf: (one: OnRoute) => Point,
  { top, foot }: { top: number; foot: number },
  lang: Lang,
): void {
  const drawn = shown
    .toSorted((a, b) => Number(b.missing ?? false) - Number(a.missing ?? false))
    .flatMap((one) => {
      const [x, y] = seatOf(one);
      const { side } = SYMBOLS[one.kind];
      const at = [side, -side]
        .flatMap((way) => STEMS.map((stem) => y + way * stem))
        .find(
          (level) =>
            level > top + HALF &&
            level < foot - HALF &&
            canvas.claim(x - HALF, level - HALF, 2 * HALF, 2 * HALF),
        );
      return at === undefined ? [] : { one, x, y, at };
    });
  for (const { one, x, y, at } of drawn)
    canvas.stroke(through([y, at].map((level) => [x, level])), {
      ...(one.missing ? MISSING : PRESENT),
      width: 1,
    });
  for (const { one, x, at } of drawn) {
    drawSymbol(canvas, one, [x, at]);
    const words = one.missing
      ? nameOf(one)[lang]
      : one.size === undefined
        ? undefined
        : `φ${Math.round(one.size)}`;
    const lettering = { colour: (one.missing ? MISSING : PRESENT).colour, size: 10, paper: '#fff' };
    if (words && !canvas.label(words, [[x + HALF + 6, at]], lettering))
      canvas.label(words, [[x - HALF - 6, at]], { ...lettering, anchor: 'end' });
  }
}

/** The same in words, for a reader who cannot see the picture. Empty where there are none. */
export function describeAppurtenances(shown: readonly Appurtenance[], lang: Lang): string {
  return [...grouped(shown, (one) => nameOf(one)[lang])]
    .map(([name, own]) => {
      const places = own.map(({ node, pipe }) =>
        node === undefined ? text(`管路 ${shortId(pipe!)}`, `pipe ${shortId(pipe!)}`)[lang] : shortId(node),
      );
      const list = listOf([...new Set(places)], lang, 12);
      return text(`${name}: ${list}。`, ` ${name}: ${list}.`)[lang];
    })
    .join('');
}
