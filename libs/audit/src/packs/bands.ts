import { schemaMessage } from '@pipeaudit/design';
import { z } from 'zod';

/** A row of a table that is looked up by a rising quantity. The last row may have no bound. */
export interface Band {
  upTo?: number;
  below?: number;
}

export const LAST_ROW_OPEN = schemaMessage(
  '最後の行は上限（以下・未満）を空欄にしてください',
  'the last row must have no bound',
);

const boundOf = (band: Band): number => band.upTo ?? band.below ?? Infinity;

export function bands<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodType<(z.infer<z.ZodObject<Shape>> & Band)[]> {
  const row = z.strictObject({ upTo: z.number().optional(), below: z.number().optional(), ...shape });
  return z
    .array(row as unknown as z.ZodType<z.infer<z.ZodObject<Shape>> & Band>)
    .min(1)
    .refine((rows) => rows.every((band, i) => i === 0 || boundOf(band) > boundOf(rows[i - 1])), {
      message: schemaMessage(
        '行は上限（以下・未満）の小さい順に並べ、上限のない行は最後だけにしてください',
        'the rows must rise by upTo or below, and only the last may have neither',
      ),
    });
}

export function bandOf<Row extends Band>(rows: readonly Row[], quantity: number): Row | undefined {
  return rows.find((band) => (band.below === undefined ? quantity <= boundOf(band) : quantity < band.below));
}
