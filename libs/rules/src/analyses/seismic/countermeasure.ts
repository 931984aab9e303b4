// Whether the trench is filled with something that does not liquefy.
import { type Analysis, atLeast, type Context, inequality, parameter } from '@pipeaudit/audit/kit';
import { BACKFILLS, fromSi, type Pipe, TABLES, type Text, text } from '@pipeaudit/design';
import { z } from 'zod';

const positive = z.number().positive();

const LEAST = parameter(
  'seismic.countermeasure',
  text(
    '液状化対策となる埋戻しの下限（締固め度 %、砕石の D50・D10 mm、固化処理土の qu kN/m²）',
    'The least for a backfill that does not liquefy (compaction in %, D50 and D10 of stone in mm, qu in kN/m²)',
  ),
  '',
  z.strictObject({ compaction: positive, d50: positive, d10: positive, strength: positive }),
);

export interface Countermeasure {
  holds: boolean;
  /** The cell that decides. */
  cell: string | undefined;
  working: Text[];
}

const TESTS = {
  backfillCompaction: 'compaction',
  backfillMeanGrain: 'd50',
  backfillFineGrain: 'd10',
  unconfinedStrength: 'strength',
} as const;

const NEEDED: Partial<Record<keyof typeof BACKFILLS, (keyof typeof TESTS)[]>> = {
  sand: ['backfillCompaction'],
  gravel: ['backfillCompaction'],
  'crushed-stone': ['backfillCompaction', 'backfillMeanGrain', 'backfillFineGrain'],
  solidified: ['unconfinedStrength'],
};

export const backfillOf: Analysis<Countermeasure, Pipe> = (c, pipe) => {
  const [{ backfill }, { cells }] = [c.need(pipe, 'backfill'), pipe.source];
  const { ja, en } = BACKFILLS[backfill];
  const working = [text(`埋戻し材料 = ${ja}`, `Backfill = ${en}`)];
  const needed = NEEDED[backfill];
  if (!needed) return { holds: false, cell: cells.backfill, working };
  for (const key of needed) {
    const [stated, { label, unit }] = [c.given(pipe, key), TABLES.pipes.columns.get(key)!];
    if (stated === undefined) continue;
    const comparison = atLeast(fromSi(stated, unit!), c.read(LEAST)[TESTS[key]]);
    const shown = inequality(comparison, unit!.replace('m2', 'm²'));
    working.push(text(`${label.ja} ${shown}`, `${label.en}: ${shown}`));
    if (comparison.status === 'fail') return { holds: false, cell: cells[key], working };
  }
  c.need(pipe, ...needed);
  const isLoose =
    c.given(pipe, 'compaction') === 'none' && /^(sand|gravel)$/.test(c.given(pipe, 'bedding') ?? '');
  if (!isLoose) return { holds: true, cell: cells.backfill, working };
  working.push(text('基礎材料が締め固められていない', 'The bedding is not compacted'));
  return { holds: false, cell: cells.compaction, working };
};

/** Improved ground, or a backfill that does not liquefy. */
export function countermeasureOf(c: Context, pipe: Pipe): Countermeasure {
  if (c.given(pipe, 'groundImproved') !== 'yes') return c.use(backfillOf, pipe);
  const working = [
    text('地盤改良 = 有（改良の内容は照査していない）', 'Ground improved = yes (its design is not checked)'),
  ];
  return { holds: true, cell: pipe.source.cells.groundImproved, working };
}

export function countermeasureRemedy(c: Context): Text {
  const { compaction, d50, d10, strength } = c.read(LEAST);
  return text(
    `基礎と埋戻しを、締固め度 ${compaction}% 以上の良質な砂、同じく締め固めた砕石（D50 ≥ ${d50} mm、D10 ≥ ${d10} mm）、又は固化処理土（qu ≥ ${strength} kN/m²）とするか、地盤を改良してください。`,
    `Bed and backfill the pipe with good sand compacted to at least ${compaction}%, with crushed stone compacted likewise (D50 ≥ ${d50} mm, D10 ≥ ${d10} mm), or with solidified soil (qu ≥ ${strength} kN/m²). Or improve the ground.`,
  );
}
