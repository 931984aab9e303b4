import {
  type Analysis,
  type Context,
  exceeds,
  NotChecked,
  numberParameter,
  parameter,
} from '@pipeaudit/audit/kit';
import {
  type Bedding,
  BEDDINGS,
  fromSi,
  type Pipe,
  type Soil,
  SOILS,
  type Text,
  text,
} from '@pipeaudit/design';
import { z } from 'zod';
import { isFirmRock } from '../ground-class';
import { attemptOrDoubt } from '../unreadable';
import { given, KN_M2, n, type Step, step, type Worked } from './steps';

const positive = z.number().positive();
const byBed = z.strictObject({ sand: positive, gravel: positive });
const byGrade = z.strictObject({ I: positive, II: positive });

/** A table by native soil, then by bedding. */
export const bySoilAndBed = z.record(z.enum(Object.keys(SOILS) as Soil[]), byBed);

const BASE = parameter(
  'reaction.base',
  text('基準反力係数', 'Base reaction moduli'),
  'kN/m2',
  z.strictObject({ 'open-cut': bySoilAndBed, 'sheet-pile': bySoilAndBed }),
);
const WIDTH = parameter(
  'reaction.width',
  text('溝幅による補正係数', 'Correction for trench width'),
  '',
  z.strictObject({ perMetre: positive, most: positive }),
);
const COMPACTED = parameter(
  'reaction.compaction',
  text('締固め度合いによる補正係数', 'Correction for compaction'),
  '',
  z.strictObject({ sand: byGrade, gravel: byGrade }),
);
const WATER = parameter(
  'reaction.groundwater',
  text('地下水位の影響による補正係数', 'Correction for groundwater'),
  '',
  z.strictObject({ density: byGrade, less: positive, over: positive }),
);
const SMALL_PIPE = parameter(
  'reaction.small-pipe',
  text('小口径管の反力係数', 'Reaction modulus of a small pipe'),
  'kN/m2',
  z.strictObject({ upToSize: positive, modulus: positive }),
);
const SMALL_PIPE_GOVERNS = parameter(
  'reaction.small-pipe-governs',
  text('小口径管には式 5.4.1 を用いない', 'A small pipe may not use eq. 5.4.1'),
  '',
  z.boolean(),
);
const SOLIDIFIED = numberParameter(
  'reaction.solidified',
  text('固化処理土の反力係数', 'Reaction modulus of solidified soil'),
  'kN/m2',
);
export const DEFLECTION_TEST = parameter(
  'reaction.tested',
  text('たわみ量試験の値を採用する条件', 'When a deflection test decides'),
  '',
  z.strictObject({ fromSize: positive, withinPercent: positive }),
);

const NAME = text('反力係数', 'Reaction modulus');
const STANDARD_WIDTH = text(
  '標準溝幅が未記入の管は、溝幅による補正をしていません（αa = 1）。',
  'With no standard trench width there is no correction for width (αa = 1).',
);
const BY_RECORDS = text(
  '固化処理土の反力係数は、原則として実証試験や施工実績で裏付ける必要があります。',
  'The modulus of solidified soil must in principle be backed by trials or construction records.',
);

export interface Reaction extends Worked {
  note?: Text;
}

/** The column of the tables that a bedding falls in. Crushed stone counts as gravel. */
export function bedColumn(bedding: Bedding): 'sand' | 'gravel' | undefined {
  if (bedding === 'crushed-stone') return 'gravel';
  return bedding === 'sand' || bedding === 'gravel' ? bedding : undefined;
}

/** Rock counts as gravel (table 5.4.6, note 3). */
export function nativeSoil(c: Context, pipe: Pipe): Soil {
  return isFirmRock(c, pipe) ? 'gravel' : c.need(pipe, 'soil').soil;
}

export function gradeOf(c: Context, pipe: Pipe): 'I' | 'II' {
  const { compaction } = c.need(pipe, 'compaction');
  if (compaction !== 'none') return compaction;
  throw new NotChecked({
    reason: text(
      'この基準には、締め固めない基礎の値がありません。',
      'This standard has no values for bedding that is not compacted.',
    ),
    remedy: text('締固めをⅠまたはⅡとしてください。', 'Specify compaction I or II.'),
    cells: [pipe.source.cells.compaction],
  });
}

export function noCoefficientsFor(pipe: Pipe, bedding: Bedding): NotChecked {
  const { ja, en } = BEDDINGS[bedding];
  return new NotChecked({
    reason: text(
      `この基準には、この管を${ja}の基礎に置く場合の係数がありません。`,
      `This standard has no coefficients for this pipe on ${en} bedding.`,
    ),
    remedy: text(
      '基礎材料を砂質土か礫質土とするか、別途の計算書で確認してください。',
      'Bed it in sand or gravel, or check it by a separate calculation.',
    ),
    cells: [pipe.source.cells.bedding],
  });
}

function fixed(value: number, source: Text, note?: Text): Reaction {
  return { value, note, steps: () => [given(NAME, 'e′', value, KN_M2, source)] };
}

function testedOf(c: Context, pipe: Pipe): number | undefined {
  const tested = c.given(pipe, 'testedModulus');
  return tested && fromSi(tested, 'kN/m2');
}

/** αa (eq. 5.4.2). */
function widthFactor(c: Context, pipe: Pipe): Worked {
  const name = text('溝幅による補正係数', 'Correction for width');
  const onRock = isFirmRock(c, pipe);
  const standard = onRock ? undefined : c.given(pipe, 'standardTrenchWidth');
  if (standard === undefined) {
    if (!onRock) c.assume(STANDARD_WIDTH, pipe, 'standardTrenchWidth');
    return { value: 1, steps: () => [given(name, 'αa', 1)] };
  }
  const { trenchWidth } = c.need(pipe, 'trenchWidth');
  const { perMetre, most } = c.read(WIDTH);
  const value = Math.max(0, Math.min(1 + perMetre * (trenchWidth - standard), most));
  const numbers = (): string => n`min(1 + ${perMetre} × (${trenchWidth} − ${standard}), ${most})`;
  return {
    value,
    steps: () => [step(name, 'αa', n`min(1 + ${perMetre} × (Bc − Bs), ${most})`, numbers(), value)],
  };
}

/** Eq. 5.4.1, or the test that replaces it on a large pipe. */
function corrected(c: Context, pipe: Pipe): Reaction {
  const [{ bedding, trenchMethod, size }, soil, grade, width] = c.all(
    () => c.need(pipe, 'bedding', 'trenchMethod', 'size'),
    () => nativeSoil(c, pipe),
    () => gradeOf(c, pipe),
    () => widthFactor(c, pipe),
  );
  const bed = bedColumn(bedding)!;
  const base = c.read(BASE)[trenchMethod][soil][bed];
  const tested = testedOf(c, pipe);
  let note: Text | undefined;
  if (tested !== undefined) {
    const { fromSize, withinPercent } = c.read(DEFLECTION_TEST);
    const stands = size >= fromSize && !exceeds(Math.abs(tested / base - 1) * 100, withinPercent);
    // A designer may always adopt a test that is worse than the table.
    const isAdopted = tested < base && c.given(pipe, 'reactionModulus') === pipe.testedModulus;
    if (stands || isAdopted) return fixed(tested, text('たわみ量試験', 'deflection test'));
    note = text(
      `試験値 ${tested} kN/m² は採用しません（呼び径 ${fromSize} 以上で e′0 の ±${withinPercent}% 以内の場合に限る）。`,
      `The tested ${tested} kN/m² is not used: a test stands only from ${fromSize} mm, and within ${withinPercent}% of e′0.`,
    );
  }
  const compacted = c.read(COMPACTED)[bed][grade];
  const { density, less, over } = c.read(WATER);
  const value = base * width.value * compacted * ((density[grade] - less) / over);
  const steps = (): Step[] => [
    given(text('基準反力係数', 'Base reaction modulus'), 'e′0', base, KN_M2),
    ...width.steps(),
    given(text('締固めによる補正係数', 'Correction for compaction'), 'αb', compacted),
    step(
      NAME,
      'e′',
      n`e′0·αa·αb·(Pr − ${less})/${over}`,
      n`${base} × ${width.value} × ${compacted} × (${density[grade]} − ${less})/${over}`,
      value,
      KN_M2,
    ),
  ];
  return { value, note, steps };
}

/** Whether the pack leaves this pipe's modulus to a field test that the workbook does not report. */
export function awaitsFieldTest(c: Context, pipe: Pipe): boolean {
  return (
    c.given(pipe, 'bedding') === 'solidified' &&
    c.find(SOLIDIFIED) === undefined &&
    testedOf(c, pipe) === undefined
  );
}

/** The modulus that the bedding gives, whatever the pipe's size. */
export function beddingReaction(c: Context, pipe: Pipe): Reaction {
  const bedding = c.given(pipe, 'bedding');
  if (bedding === undefined || bedColumn(bedding)) return corrected(c, pipe);
  if (bedding !== 'solidified') throw noCoefficientsFor(pipe, bedding);
  const [listed, tested] = [c.find(SOLIDIFIED), testedOf(c, pipe)];
  if (tested !== undefined && tested < (listed ?? Infinity)) return fixed(tested, text('試験値', 'by test'));
  if (listed === undefined) throw c.missing(pipe, 'testedModulus');
  return fixed(listed, BEDDINGS.solidified, tested === undefined ? BY_RECORDS : undefined);
}

/** The small pipe's flat modulus, and whether nothing else may be used. Undefined for a larger pipe. */
export function smallPipeReaction(c: Context, pipe: Pipe): (Reaction & { governs: boolean }) | undefined {
  const { upToSize, modulus } = c.read(SMALL_PIPE);
  if (c.need(pipe, 'size').size > upToSize) return undefined;
  const source = text(`呼び径 ${upToSize} 以下`, `up to ${upToSize} mm`);
  return { ...fixed(modulus, source), governs: c.read(SMALL_PIPE_GOVERNS) };
}

/** The highest e′ that the pack allows, in kN/m² (5.4(5)). */
export const allowedReaction: Analysis<Reaction, Pipe> = (c, pipe) => {
  const small = smallPipeReaction(c, pipe);
  if (!small) return beddingReaction(c, pipe);
  const other = small.governs ? undefined : attemptOrDoubt(c, () => beddingReaction(c, pipe));
  return other && other.value > small.value ? other : small;
};
