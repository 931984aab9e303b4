import { type Context, NotChecked, num } from '@pipeaudit/audit/kit';
import { type Pipe, type Text, text } from '@pipeaudit/design';
import { absorbedSettlement } from '@pipeaudit/engine';
import { type Consolidation, consolidationsUnder, layersByPipe } from './consolidation';
import { isExposed } from './exposed';
import { groundClassOf } from './ground-class';

/** What the line can follow, in m. */
export interface Absorbed {
  amount: number;
  joints?: { l: number; theta: number; n: number };
}

const STATED_ALLOWANCE = text(
  '継手曲げ角度のない管路は、記載の許容沈下量をそのまま用いました。',
  'For a pipe with no joint deflection, the stated allowable settlement is taken on trust.',
);

/** Whether the middle one of n pipes would stand upright, where the formula ends. */
export const isUpright = (theta: number, n: number): boolean => ((n + 1) / 2) * theta >= 90;

function absorbedBy(c: Context, pipe: Pipe): Absorbed {
  const stated =
    c.given(pipe, 'jointDeflection') === undefined ? c.given(pipe, 'allowableSettlement') : undefined;
  if (stated !== undefined) {
    c.assume(STATED_ALLOWANCE, pipe, 'allowableSettlement');
    return { amount: stated };
  }
  const {
    unitLength: l,
    jointDeflection: theta,
    pipesToDeepest: n,
  } = c.need(pipe, 'unitLength', 'jointDeflection', 'pipesToDeepest');
  if (n % 2 === 0 || isUpright(theta, n)) {
    throw new NotChecked({
      reason: text(
        `管本数 ${n}、曲げ角度 ${theta}° では変位吸収量の式を使えません。`,
        `The formula for what the joints absorb does not hold for ${n} pipes at ${theta}°.`,
      ),
      remedy: text(
        '管本数は奇数とし、(n + 1)/2 × θ を 90° 未満にしてください。',
        'Give an odd number of pipes, with (n + 1)/2 × θ below 90°.',
      ),
      cells: [pipe.source.cells.pipesToDeepest, pipe.source.cells.jointDeflection],
    });
  }
  return { amount: absorbedSettlement(l, theta, n), joints: { l, theta, n } };
}

export function absorbedWorking({ amount, joints }: Absorbed): Text {
  if (!joints) return text(`許容沈下量 = ${num(amount)} m`, `Allowable settlement = ${num(amount)} m`);
  const { l, theta, n } = joints;
  const middle = (n + 1) / 2;
  const terms = Array.from(
    { length: middle },
    (_, i) => `${i + 1 < middle ? '2 ' : ''}tan ${num((i + 1) * theta)}°`,
  );
  const shown = middle > 5 ? [...terms.slice(0, 2), '…', ...terms.slice(-2)] : terms;
  const sum = `${l} × (${shown.join(' + ')}) = ${num(amount)} m`;
  return text(`変位吸収量（n = ${n}）= ${sum}`, `Absorbed by the joints (n = ${n}) = ${sum}`);
}

export interface Settling {
  layers: Consolidation[];
  total: number;
  absorbed: Absorbed;
}

/** Undefined for a pipe that is not on soft ground and has no compressible layers of its own. */
export function settlingOf(c: Context, pipe: Pipe): Settling | undefined {
  if (isExposed(pipe) || (!c.use(layersByPipe).has(pipe.id) && groundClassOf(c, pipe) !== 'soft'))
    return undefined;
  const [layers, absorbed] = c.all(
    () => consolidationsUnder(c, pipe),
    () => absorbedBy(c, pipe),
  );
  return { layers, total: layers.reduce((sum, { delta }) => sum + delta, 0), absorbed };
}
