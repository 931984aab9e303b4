import {
  bandOf,
  bands,
  type Context,
  numberParameter,
  NotChecked,
  parameter,
  parameterSet,
} from '@pipeaudit/audit/kit';
import { MATERIALS, LININGS, type Pipe, type Text, text } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from './catalogue';
import { isAlw, liningOf } from './dimensions';
import { itemisedIn } from './itemised-losses';
import { attemptOrDoubt } from './unreadable';

const C = z.number().positive();

/** Keyed by material, then by lining where the material has one. */
const TABLE = parameterSet(
  'c-value',
  new RegExp(`^(?:alw|(?:${MATERIAL_IDS.join('|')})(?:\\.(?:${Object.keys(LININGS).join('|')}))?)$`),
  text('流速係数 C の標準値', 'Standard C value'),
  '',
  bands({ c: C }),
);
const EPOXY_LARGE = parameter(
  'c-note.epoxy-large',
  text('大口径エポキシ塗装鋼管に適用できる C', 'C allowed for large epoxy-lined steel'),
  '',
  z.strictObject({ from: z.number(), c: C }),
);
const EPOXY_FIELD_JOINT = parameter(
  'c-note.epoxy-field-joint',
  text(
    '現場溶接部を塗装するエポキシ塗装鋼管に適用できる C',
    'C allowed for epoxy-lined steel with coated field welds',
  ),
  '',
  z.strictObject({ below: z.number(), c: C }),
);
const ITEMISED = numberParameter(
  'c-note.itemised',
  text('屈曲損失などを別に積み上げる場合の C', 'C allowed with itemised losses'),
);
const NOT_ITEMISED = numberParameter(
  'c-note.not-itemised',
  text('屈曲損失などを積み上げない場合に安全な C', 'C advised without itemised losses'),
);

export interface CValues {
  /** The table's value. */
  table: number;
  /** The C that is used for a blank. A lower one gives an advisory on over-design. */
  standard: number;
  /** The most that the table or a note allows. */
  allowed: number;
  /** Why more than the table's value is allowed. */
  note?: Text;
  /** The C that a note would allow if the blank column on field joints said that they are coated. */
  ifJointsCoated?: number;
}

function itemisesAny(c: Context): boolean {
  const { pipes } = c.design;
  if (pipes.some((pipe) => pipe.lossCoefficient || pipe.otherLoss)) return true;
  c.each(pipes, (pipe) => c.readable(pipe, 'lossCoefficient', 'otherLoss'));
  return false;
}

/** A zero counts for a straight pipe, but only in a design that itemises losses somewhere. */
export function itemisesLosses(c: Context, pipe: Pipe): boolean {
  const sum = itemisedIn(c, pipe);
  return sum !== undefined && (sum > 0 || c.use(itemisesAny));
}

function tableValue(c: Context, pipe: Pipe): number {
  const { material } = c.need(pipe, 'material');
  const lining = liningOf(c, pipe);
  const alw = isAlw(c, pipe);
  const rows = c.find(TABLE(alw ? 'alw' : lining ? `${material}.${lining}` : material));
  const row = rows && bandOf(rows, rows.length > 1 ? c.need(pipe, 'size').size : 0);
  if (row) return row.c;
  const kind = alw ? text('ALW形', 'ALW') : lining && LININGS[lining];
  const [ja, en] = [
    MATERIALS[material].ja + (kind ? `（${kind.ja}）` : ''),
    MATERIALS[material].en + (kind ? ` (${kind.en})` : ''),
  ];
  throw new NotChecked({
    reason: text(`この基準には${ja}の流速係数がありません。`, `This standard gives no C value for ${en}.`),
    remedy: text(
      '採用した流速係数の根拠資料を添付してください。',
      'Attach the evidence for the C value used.',
    ),
    cells: [pipe.source.cells.c, pipe.source.cells.material].filter(Boolean),
  });
}

function epoxyNote(c: Context, pipe: Pipe, table: number): Partial<CValues> {
  const { size } = c.need(pipe, 'size');
  const large = c.find(EPOXY_LARGE);
  if (large && size >= large.from) {
    return {
      allowed: Math.max(table, large.c),
      note: text(`呼び径 ${large.from} mm 以上`, `from ${large.from} mm`),
    };
  }
  const coated = c.given(pipe, 'fieldJointsCoated');
  const joint = coated === 'no' ? undefined : c.find(EPOXY_FIELD_JOINT);
  if (!joint || size >= joint.below) return {};
  if (!coated) return { ifJointsCoated: joint.c };
  return {
    allowed: Math.max(table, joint.c),
    note: text('現場溶接部の内面塗装あり', 'field welds coated inside'),
  };
}

export function cValuesOf(c: Context, pipe: Pipe): CValues {
  const table = tableValue(c, pipe);
  const values: CValues = { table, standard: table, allowed: table };
  if (pipe.material === 'steel' && liningOf(c, pipe) === 'epoxy')
    Object.assign(values, epoxyNote(c, pipe, table));
  const itemised = c.find(ITEMISED);
  if (itemised !== undefined && itemised > values.allowed && itemisesLosses(c, pipe)) {
    Object.assign(values, {
      allowed: itemised,
      note: text('屈曲部等の損失を別途積上げ', 'other losses itemised'),
    });
  }
  const advised = c.find(NOT_ITEMISED);
  if (advised !== undefined && !itemisesLosses(c, pipe)) values.standard = Math.min(table, advised);
  return values;
}

const BLANK = text('未記入の流速係数は標準値としました。', 'A blank C value takes the standard value.');
const UNVERIFIED = text(
  '基準値と照合できない流速係数は、設計者の値のまま水理計算に用いました。',
  "A C value that cannot be compared with the standard's is used as the designer gave it.",
);

/** The designer's C, or the standard one where it is blank. */
export function submittedC(c: Context, pipe: Pipe): number {
  const stated = c.given(pipe, 'c');
  if (stated !== undefined) return stated;
  const values = c.attempt(() => cValuesOf(c, pipe));
  if (!values) throw c.missing(pipe, 'c');
  c.assume(BLANK, pipe, 'c');
  return values.standard;
}

/** The designer's C, cut to what the standard allows. */
export function allowedC(c: Context, pipe: Pipe): number {
  const submitted = submittedC(c, pipe);
  const values = attemptOrDoubt(c, () => cValuesOf(c, pipe));
  if (!values) c.assume(UNVERIFIED, pipe, 'c');
  return Math.min(submitted, values?.allowed ?? submitted);
}
