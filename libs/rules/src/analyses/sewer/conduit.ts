import { type Context, mm } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { type Conduit } from '@pipeaudit/engine';
import { ROUGHNESS } from './parameters';

const NOMINAL_BORE = text(
  '内径が空欄の下水管は、呼び径を内径としました。',
  'Where a sewer has no inner diameter, its nominal size is taken as the bore.',
);

/** The size that tables and joints go by, in mm: the nominal one, or else the bore. */
export function sizeOf(c: Context, pipe: Pipe): number {
  const size = c.given(pipe, 'size');
  if (size !== undefined) return size;
  const bore = c.given(pipe, 'innerDiameter');
  if (bore === undefined) throw c.missing(pipe, 'size');
  return mm(bore);
}

function diameterOf(c: Context, pipe: Pipe): number {
  const bore = c.given(pipe, 'innerDiameter');
  if (bore !== undefined) return bore;
  const size = sizeOf(c, pipe);
  c.assume(NOMINAL_BORE, pipe, 'innerDiameter');
  return size / 1000;
}

function roughnessOf(c: Context, pipe: Pipe): number {
  const own = c.given(pipe, 'roughness');
  const n = c.read(ROUGHNESS);
  if (own !== undefined) {
    const smoother = text(
      `基準の ${n} より小さい粗度係数を、記入どおりに用いました。管種に見合う値か確認してください。`,
      `A Manning's n below the standard's ${n} is used as entered. See that it suits the material.`,
    );
    if (own < n) c.assume(smoother, pipe, 'roughness');
    return own;
  }
  c.assume(
    text(`粗度係数が空欄の管は n = ${n} としました。`, `Where Manning's n is blank, ${n} is used.`),
    pipe,
    'roughness',
  );
  return n;
}

export function conduitOf(c: Context, pipe: Pipe): Conduit {
  const [diameter, { length, upstreamInvert, downstreamInvert }, roughness] = c.all(
    () => diameterOf(c, pipe),
    () => c.need(pipe, 'length', 'upstreamInvert', 'downstreamInvert'),
    () => roughnessOf(c, pipe),
  );
  return { diameter, length, roughness, upstreamInvert, downstreamInvert };
}

/** The cell that holds the diameter which the hydraulics use. */
export function diameterCell({ innerDiameter, source }: Pipe): string | undefined {
  return innerDiameter === undefined ? source.cells.size : source.cells.innerDiameter;
}
