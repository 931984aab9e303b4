import { type Context, exceeds, num, numberParameter, parameterSet } from '@pipeaudit/audit/kit';
import { type Pipe, type Text, text } from '@pipeaudit/design';
import { blockWeight, type BuriedBody, fullPipeWeight, overburden, type SoilColumn } from '@pipeaudit/engine';
import { z } from 'zod';
import { barrelOf } from '../barrel';
import { MATERIAL_IDS } from '../catalogue';
import { outerDiameterOf } from '../dimensions';
import { isExposed } from '../exposed';
import { type Fitting, hasBlock } from '../fittings';
import { describedFrictionAngle, W0 } from '../soil';
import { inconsistent } from './own-pipe';

const FRICTION = parameterSet(
  'thrust.friction',
  [...MATERIAL_IDS, 'block'],
  text('管又はブロックと土の摩擦係数', 'Friction between soil and the pipe or block'),
  '',
  z.number().positive(),
);
const CONCRETE = numberParameter(
  'thrust.block-unit-weight',
  text('スラストブロックの単位体積重量', 'Unit weight of a thrust block'),
  'kN/m3',
);

const CENTRED = text(
  'ブロック土かぶりが未記入のスラストブロックは、管がその中心を通るものとしました。',
  'Where a block has no cover of its own, the pipe is taken to run through its centre.',
);

const LENGTH_ON_TRUST = text(
  '裸管の有効長は、その全長が異形管と一体に挙動するものとしました。継手と管の強度は照査していません。',
  "A bare fitting's whole effective length is taken to move with it. The strength of its joints and pipes is not checked.",
);

/** The depth to the crown of the pipe at a fitting. */
export function coverAt(c: Context, fitting: Fitting, pipe: Pipe): number {
  // No soil holds an exposed pipe, so only a fitting with a cover of its own can count on any.
  if (isExposed(pipe)) return c.need(fitting, 'cover').cover;
  return c.given(fitting, 'cover') ?? c.need(pipe, 'cover').cover;
}

function blockOf(c: Context, fitting: Fitting, cover: number, Dc: number): BuriedBody {
  const { blockLength, blockWidth, blockHeight } = c.need(
    fitting,
    'blockLength',
    'blockWidth',
    'blockHeight',
  );
  const stated = c.given(fitting, 'blockCover');
  if (stated === undefined) c.assume(CENTRED, fitting, 'blockCover');
  const H1 = stated ?? cover + (Dc - blockHeight) / 2;
  const H2 = H1 + blockHeight;
  if (exceeds(0, H1)) {
    throw inconsistent(
      fitting,
      ['blockHeight', 'blockCover'],
      text(
        '管を中心とするとブロックが地表より上に出ます。ブロック土かぶりが必要です。',
        'Centred on the pipe, the block would stand above the ground. It needs a cover of its own.',
      ),
    );
  }
  if (exceeds(H1, cover) || exceeds(cover + Dc, H2) || exceeds(Dc, blockWidth)) {
    throw inconsistent(
      fitting,
      ['blockHeight', 'blockWidth', 'blockCover'],
      text(
        'この寸法と土かぶりでは、ブロックが管を包みません。',
        'With this size and cover, the block does not enclose the pipe.',
      ),
    );
  }
  return { shape: 'block', H1, H2, length: blockLength, width: blockWidth };
}

export function bodyOf(c: Context, fitting: Fitting, pipe: Pipe): BuriedBody {
  const [cover, Dc, length] = c.all(
    () => coverAt(c, fitting, pipe),
    () => outerDiameterOf(c, pipe),
    () => (hasBlock(fitting) ? undefined : c.need(fitting, 'effectiveLength').effectiveLength),
  );
  if (length === undefined) return blockOf(c, fitting, cover, Dc);
  c.assume(LENGTH_ON_TRUST, fitting, 'effectiveLength');
  return { shape: 'pipe', H1: cover, H2: cover + Dc, length, width: Dc };
}

/** μ, against the soil. */
export function frictionOf(c: Context, body: BuriedBody, pipe: Pipe): number {
  return c.read(FRICTION(body.shape === 'block' ? 'block' : c.need(pipe, 'material').material));
}

/** φ has no default here: a low one understates passive pressure, but overstates friction on the flanks. */
export function frictionAngleOf(c: Context, pipe: Pipe): number {
  return describedFrictionAngle(c, pipe) ?? c.need(pipe, 'frictionAngle').frictionAngle;
}

/** W in kN: the soil above, the full pipe, and any concrete. */
export function weightOf(
  c: Context,
  body: BuriedBody,
  soil: SoilColumn,
  pipe: Pipe,
): { W: number; working: () => Text } {
  const { Dc, D, gammaP } = barrelOf(c, pipe);
  const parts = [overburden(soil, body), body.length * fullPipeWeight(Dc, D, gammaP, W0)];
  if (body.shape === 'block') parts.push(blockWeight(body, Dc, c.read(CONCRETE)));
  const W = parts.reduce((sum, part) => sum + part);
  const working = (): Text => {
    const sum = `${parts.map((part) => num(part, 2)).join(' + ')} = ${num(W, 2)} kN`;
    const [ja, en] = body.shape === 'block' ? [' + コンクリート', ' + concrete'] : ['', ''];
    return text(`W = 上載土 + 管と管内水${ja} = ${sum}`, `W = soil above + full pipe${en} = ${sum}`);
  };
  return { W, working };
}
