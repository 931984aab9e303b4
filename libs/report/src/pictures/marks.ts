import { type Finding, type Status, STATUSES } from '@pipeaudit/audit';
import { CHANGE_LABELS, STATUS_LABELS } from '@pipeaudit/audit/labels';
import { type Lang, text } from '@pipeaudit/design';
import { type Canvas, type Pen, type Point, through } from './canvas';
import { fitted } from './glyphs';
import { type LayoutPipe } from './tree';

/** The worst that was found on a pipe or a node. */
export type Standing = 'newly-failing' | Exclude<Status, 'not-applicable'>;

export const STANDINGS: readonly Standing[] = [
  'newly-failing',
  ...STATUSES.filter((status) => status !== 'not-applicable'),
];

export function isMarked(standing: Standing): boolean {
  return standing !== 'pass' && standing !== 'not-checked';
}

export class Standings {
  private readonly worst = {
    pipe: new Map<string, Standing>(),
    node: new Map<string, Standing>(),
    pump: new Map<string, Standing>(),
  };

  constructor(findings: readonly Finding[]) {
    for (const { subjectType, subject, status, revision } of findings) {
      if (
        (subjectType !== 'pipe' && subjectType !== 'node' && subjectType !== 'pump') ||
        status === 'not-applicable'
      )
        continue;
      const standing = revision?.change === 'newly-failing' ? 'newly-failing' : status;
      const known = this.worst[subjectType].get(subject);
      if (!known || STANDINGS.indexOf(standing) < STANDINGS.indexOf(known)) {
        this.worst[subjectType].set(subject, standing);
      }
    }
  }

  /** A pipe or a node that no rule checked is not shown as passed. */
  ofLink({ id, device }: LayoutPipe): Standing {
    return (device !== 'valve' && this.worst[device ?? 'pipe'].get(id)) || 'not-checked';
  }

  ofNode(id: string): Standing {
    return this.worst.node.get(id) ?? 'not-checked';
  }
}

/** Each standing has its own line or mark as well as its colour, so that a black-and-white print can be read. */
export const STANDING_PENS: Record<Standing, Pen> = {
  'newly-failing': { colour: '#6a2fb5', width: 3.5 },
  fail: { colour: '#c01818', width: 3.5 },
  advisory: { colour: '#b36b00', width: 2.5 },
  'not-checked': { colour: '#666666', width: 1.6, dashes: '4 3' },
  pass: { colour: '#2e7d32', width: 1.6 },
};

/** The corners of each mark, around its centre. */
const SHAPES: Partial<Record<Standing, readonly number[]>> = {
  'newly-failing': [0, -8, 8, 0, 0, 8, -8, 0],
  fail: [0, -3, 4, -7, 7, -4, 3, 0, 7, 4, 4, 7, 0, 3, -4, 7, -7, 4, -3, 0, -7, -4, -4, -7],
  advisory: [0, -8, 7.5, 5.5, -7.5, 5.5],
};

export function drawMark(canvas: Canvas, standing: Standing, [x, y]: Point, scale = 1): void {
  const shape = SHAPES[standing];
  if (!shape) return;
  const corners: Point[] = [];
  for (let i = 0; i < shape.length; i += 2) corners.push([x + scale * shape[i], y + scale * shape[i + 1]]);
  canvas.stroke(`${through(corners)}Z`, { colour: '#fff', width: 1 }, STANDING_PENS[standing].colour);
}

export function standingLabel(standing: Standing, lang: Lang): string {
  if (standing === 'not-checked') return text('未照査の項目あり', 'Not fully checked')[lang];
  return (standing === 'newly-failing' ? CHANGE_LABELS[standing] : STATUS_LABELS[standing])[lang];
}

export interface Spot {
  id: string;
  standing: Standing;
  at: Point;
}

export function shortId(id: string): string {
  return fitted(id, 11, 90);
}

/** Marks the deficiencies, and returns those drawn: where marks would overlap, the worst stays. */
export function drawMarks(canvas: Canvas, spots: readonly Spot[], scale = 1): Spot[] {
  const half = 4.5 * scale;
  const drawn = spots
    .filter(({ standing }) => isMarked(standing))
    .sort((a, b) => STANDINGS.indexOf(a.standing) - STANDINGS.indexOf(b.standing))
    .filter(({ at: [x, y] }) => canvas.claim(x - half, y - half, 2 * half, 2 * half));
  for (const { standing, at } of drawn.toReversed()) drawMark(canvas, standing, at, scale);
  return drawn;
}

export function drawPipes(
  canvas: Canvas,
  pipes: readonly { standing: Standing; path: string }[],
  scale = 1,
): void {
  for (const standing of STANDINGS.toReversed()) {
    const pen = STANDING_PENS[standing];
    const paths = pipes.filter((pipe) => pipe.standing === standing).map(({ path }) => path);
    canvas.stroke(paths.join(''), { ...pen, width: pen.width * scale });
  }
}
