import { bandOf, type Context, exceeds, mm, NotChecked, num } from '@pipeaudit/audit/kit';
import { INVERTS, joinTexts, type Manhole, MANHOLES, type Text, text } from '@pipeaudit/design';
import { conduitOf, sizeOf } from './conduit';
import { IMPROVED_RATIO, LOSS_COEFFICIENT, SMALLEST_TABULATED } from './parameters';
import { type Span } from './tree';

/** A manhole's loss coefficient: as designed, and with either kind of invert. */
export interface Coefficient {
  f: number;
  standardF: number;
  improvedF: number;
  /** Whether it is the designer's, and not the table's. */
  own: boolean;
  origin(): Text;
}

export const NO_LOSS: Coefficient = {
  f: 0,
  standardF: 0,
  improvedF: 0,
  own: false,
  origin: () => text('マンホール損失は考慮しない', 'manhole losses are not counted'),
};

const OWN = text(
  '設計者のマンホール損失係数（f または ζ·b/Dd）を、基準の値に代えてそのまま用いました。',
  "The designer's own manhole loss coefficient (f, or ζ·b/Dd) is used as it stands, in place of the standard's.",
);
const JUNCTION = text(
  '流入管が 2 本以上のマンホールは、種別欄にかかわらず会合としました。',
  'A manhole with two or more incoming pipes is taken as a junction, whatever its stated type.',
);
const HEAD_OF_LINE = text(
  '種別が空欄の起点マンホールは中間としました。',
  'A manhole at the head of a line, with no stated type, is taken as straight.',
);
const STANDARD_INVERT = text(
  'インバートが空欄のマンホールは標準インバートとしました。',
  'Where the invert is blank, it is taken as standard.',
);
const TOO_LOW = text(
  'インバート高が管頂に届かない対策インバートは、標準インバートとして損失を求めました。',
  "An improved invert that stops short of the pipe's crown is given the loss of a standard one.",
);

/** The height of an improved invert in mm: that of the outgoing pipe's crown. */
export function crownHeight(c: Context, pipe: Span['pipe']): number {
  const bore = c.given(pipe, 'innerDiameter');
  return Math.min(sizeOf(c, pipe), bore === undefined ? Infinity : mm(bore));
}

function isImproved(c: Context, { manhole, pipe }: Span): boolean {
  const invert = c.given(manhole, 'invert');
  if (invert === undefined) c.assume(STANDARD_INVERT, manhole, 'invert');
  if (invert !== 'improved') return false;
  const height = c.given(manhole, 'invertHeight');
  if (height === undefined || !exceeds(crownHeight(c, pipe), mm(height))) return true;
  c.assume(TOO_LOW, manhole, 'invertHeight');
  return false;
}

function typeOf(c: Context, { manhole, feeders }: Span): Manhole {
  const stated = c.given(manhole, 'manhole');
  if (feeders.length > 1) {
    if (stated !== 'junction') c.assume(JUNCTION, manhole, 'manhole');
    return 'junction';
  }
  if (stated) return stated;
  // The workbook has no plan, so nothing else tells a straight manhole from a bend.
  if (feeders.length === 1) throw c.missing(manhole, 'manhole');
  c.assume(HEAD_OF_LINE, manhole, 'manhole');
  return 'straight';
}

/** The designer's f, or Ke = ζ·b/Dd. */
export function ownCoefficient(
  c: Context,
  { manhole, pipe }: Span,
): Pick<Coefficient, 'f' | 'origin'> | undefined {
  const f = c.given(manhole, 'manholeLoss');
  if (f !== undefined) return { f, origin: () => text('設計者の値', "the designer's") };
  const zeta = c.given(manhole, 'shapeFactor');
  if (zeta === undefined) return undefined;
  const b = c.need(manhole, 'manholeDiameter').manholeDiameter;
  const { diameter } = conduitOf(c, pipe);
  const formula = `ζ·b/Dd = ${zeta} × ${num(b)} / ${num(diameter)}`;
  return { f: (zeta * b) / diameter, origin: () => text(formula, formula) };
}

function tabulated(c: Context, span: Span, type: Manhole, size: number): number {
  const rows = c.read(LOSS_COEFFICIENT(type));
  const band = bandOf(rows, size);
  if (!band) {
    throw new NotChecked({
      reason: text(
        `基準パックに管径 ${size} mm のマンホール損失係数がありません。`,
        `The pack has no manhole loss coefficient for a ${size} mm pipe.`,
      ),
      gaps: c.missing(span.manhole, 'manholeLoss').gaps,
    });
  }
  const smallest = c.read(SMALLEST_TABULATED);
  if (rows.length > 1 && size < smallest) {
    const statement = text(
      `${smallest} mm 未満の管のマンホール損失係数は、${smallest} mm の値としました。`,
      `Below ${smallest} mm, the manhole loss coefficient of ${smallest} mm is used.`,
    );
    c.assume(statement, span.manhole, 'manhole');
  }
  return band.f;
}

export function coefficientOf(c: Context, span: Span): Coefficient {
  const ratio = c.read(IMPROVED_RATIO);
  const own = ownCoefficient(c, span);
  if (own) {
    c.assume(OWN, span.manhole, span.manhole.manholeLoss === undefined ? 'shapeFactor' : 'manholeLoss');
    const improvedF = span.manhole.invert === 'improved' ? own.f : own.f * ratio;
    return { ...own, standardF: own.f, improvedF, own: true };
  }
  return tabulatedCoefficient(c, span);
}

/** The pack's coefficient, whatever the designer's is. */
export function tabulatedCoefficient(c: Context, span: Span): Coefficient {
  const ratio = c.read(IMPROVED_RATIO);
  const [type, size, improved] = c.all(
    () => typeOf(c, span),
    () => sizeOf(c, span.pipe),
    () => isImproved(c, span),
  );
  const standardF = tabulated(c, span, type, size);
  const invert = INVERTS[improved ? 'improved' : 'standard'];
  const origin = (): Text =>
    joinTexts(
      [MANHOLES[type], `φ${size}`, text(`${invert.ja}インバート`, `${invert.en} invert`)],
      text('、', ', '),
    );
  return {
    f: improved ? standardF * ratio : standardF,
    standardF,
    improvedF: standardF * ratio,
    own: false,
    origin,
  };
}
