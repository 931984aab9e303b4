import {
  bandOf,
  bands,
  type Context,
  numberParameter,
  mm,
  num,
  type Parameter,
  parameter,
  roundUp,
  LAST_ROW_OPEN,
} from '@pipeaudit/audit/kit';
import { type GroundClass, type Pipe, type Text, text, schemaMessage } from '@pipeaudit/design';
import { z } from 'zod';
import { outerDiameterOf } from '../analyses/dimensions';

const amount = z.number().nonnegative();

/** By nominal size: so many mm, or a share of the outer diameter. */
const bySize = bands({ thickness: amount.optional(), ofOuter: amount.optional() })
  .refine((rows) => rows.every((row) => (row.thickness === undefined) !== (row.ofOuter === undefined)), {
    message: schemaMessage(
      '各行には、厚さか外径に対する比のどちらか一方を入力してください',
      'give each row either thickness or ofOuter',
    ),
  })
  .refine((rows) => bandOf(rows, Number.MAX_VALUE), { message: LAST_ROW_OPEN });

const ORDINARY = parameter(
  'foundation.bed.ordinary',
  text('普通地盤の基床厚', 'Bed on ordinary ground'),
  'mm',
  bySize,
);
const SOFT = parameter(
  'foundation.bed.soft',
  text('軟弱地盤の基床厚の目安', 'Bed advised on soft ground'),
  'mm',
  bySize,
);
const ROCK = numberParameter('foundation.bed.rock', text('岩盤の基床厚', 'Bed on rock'), 'mm');
const DEEP_FROM = numberParameter(
  'foundation.bed.rock-deep-from',
  text('岩盤の基床厚を割り増す土かぶり', 'Cover past which a bed on rock thickens'),
  'm',
);
const DEEP_STEP = numberParameter(
  'foundation.bed.rock-deep-step',
  text('土かぶり 1 m ごとの加算', 'Added for each further metre of cover'),
  'mm',
);
const LARGE_FROM = numberParameter(
  'foundation.bed.rock-large-from',
  text('岩盤で大口径とする呼び径', 'Size from which a pipe on rock is large'),
  'mm',
);
const LARGE_SHARE = numberParameter(
  'foundation.bed.rock-large-share',
  text('岩盤の大口径管の基床厚の外径比', "A large pipe's bed on rock, as a share of its outer diameter"),
);
const SMALL_UP_TO = numberParameter(
  'foundation.bed.rock-small-up-to',
  text('岩盤で小口径とする呼び径', 'Size up to which a pipe on rock is small'),
  'mm',
);
const SMALL_LEAST = numberParameter(
  'foundation.bed.rock-small-least',
  text('岩盤の小口径管の最小基床厚', "A small pipe's least bed on rock"),
  'mm',
);
const SMALL = parameter(
  'foundation.bed.rock-small',
  text('岩盤の小口径管の基床厚のとり方', "What sets a small pipe's bed on rock"),
  '',
  z.enum(['ordinary-ground', 'nominal-size']),
);

/** Thicknesses in mm. */
export interface BedNeeded {
  demanded: number;
  recommended?: number;
  /** The parameter whose clause decides. */
  source: Parameter;
  working: () => (Text | undefined)[];
}

function fromTable(c: Context, pipe: Pipe, size: number, table: typeof ORDINARY): BedNeeded {
  const { thickness, ofOuter = 0 } = bandOf(c.read(table), size)!;
  const Dc = thickness === undefined ? mm(outerDiameterOf(c, pipe)) : 0;
  const demanded = thickness ?? ofOuter * Dc;
  const working = (): Text[] => {
    const sum = `${thickness === undefined ? `${ofOuter}·Dc = ${ofOuter} × ${num(Dc)} = ` : ''}${num(demanded)} mm`;
    return [text(`${table.title.ja}（呼び径 ${size}）: ${sum}`, `${table.title.en}, size ${size}: ${sum}`)];
  };
  return { demanded, source: table, working };
}

function onShallowRock(c: Context, pipe: Pipe, size: number): BedNeeded {
  if (size > c.read(SMALL_UP_TO)) {
    const demanded = c.read(ROCK);
    return {
      demanded,
      source: ROCK,
      working: () => [text(`岩盤の基床厚: ${demanded} mm`, `Bed on rock: ${demanded} mm`)],
    };
  }
  const least = c.read(SMALL_LEAST);
  const ordinary = c.read(SMALL) === 'ordinary-ground';
  const base = ordinary ? fromTable(c, pipe, size, ORDINARY).demanded : size;
  const demanded = Math.max(base, least);
  const working = (): Text[] => [
    text(
      `岩盤の小口径管: max(${ordinary ? '普通地盤の基床厚' : '呼び径'} ${base}, ${least}) = ${demanded} mm`,
      `Small pipe on rock: max(${ordinary ? 'ordinary-ground bed' : 'nominal size'} ${base}, ${least}) = ${demanded} mm`,
    ),
  ];
  return { demanded, source: SMALL, working };
}

/** With no cover given, this is the least that any cover would need. */
function onRock(c: Context, pipe: Pipe, size: number): BedNeeded {
  const shallow = onShallowRock(c, pipe, size);
  const [cover, from, step] = [c.given(pipe, 'cover'), c.read(DEEP_FROM), c.read(DEEP_STEP)];
  const metres = cover === undefined ? 0 : Math.max(0, roundUp(cover - from, 0));
  const deepened = shallow.demanded + metres * step;
  const share = size >= c.read(LARGE_FROM) ? c.read(LARGE_SHARE) : 0;
  const large = share && share * mm(outerDiameterOf(c, pipe));
  const working = (): (Text | undefined)[] => {
    const sum = `${shallow.demanded} + ${metres} × ${step} = ${deepened} mm`;
    return [
      ...shallow.working(),
      metres
        ? text(`土かぶり ${cover} m（${from} m 超）: ${sum}`, `Cover of ${cover} m, past ${from} m: ${sum}`)
        : undefined,
      large
        ? text(`大口径管: ${share}·Dc = ${num(large)} mm`, `Large pipe: ${share}·Dc = ${num(large)} mm`)
        : undefined,
    ];
  };
  // The table prints the share of Dc in its row for deep cover alone, so under shallow cover it is only advised.
  const demanded = metres ? Math.max(deepened, large) : deepened;
  return { demanded, recommended: large, source: shallow.source, working };
}

export function bedNeeded(c: Context, pipe: Pipe, ground: GroundClass, size: number): BedNeeded {
  if (ground === 'rock') return onRock(c, pipe, size);
  const ordinary = fromTable(c, pipe, size, ORDINARY);
  if (ground === 'ordinary') return ordinary;
  const soft = fromTable(c, pipe, size, SOFT);
  return {
    demanded: ordinary.demanded,
    recommended: soft.demanded,
    source: SOFT,
    working: () => [...ordinary.working(), ...soft.working()],
  };
}
