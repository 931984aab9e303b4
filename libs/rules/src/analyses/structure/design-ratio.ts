import { type Context, parameter } from '@pipeaudit/audit/kit';
import { type Bedding, BEDDINGS, COMPACTIONS, type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { gradeOf } from './reaction';
import { given, type Worked } from './steps';

const RATIOS = parameter(
  'deflection.design-ratio',
  text('設計たわみ率', 'Design deflection ratios'),
  '%',
  z.strictObject({ I: z.number().positive(), firmBed: z.number().positive(), II: z.number().positive() }),
);
const FIRM_BEDS = parameter(
  'deflection.firm-beds',
  text('締固めⅠでもたわみ率のばらつきが小さい基礎材料', 'Beddings that scatter less under compaction I'),
  '',
  z.array(z.enum(Object.keys(BEDDINGS) as Bedding[])),
);

/** The design deflection ratio (設計たわみ率) of table 5.4.4, in %. */
export function designRatio(c: Context, pipe: Pipe): Worked {
  const grade = gradeOf(c, pipe);
  const bedding = grade === 'I' ? c.need(pipe, 'bedding').bedding : undefined;
  const value = c.read(RATIOS)[bedding && c.read(FIRM_BEDS).includes(bedding) ? 'firmBed' : grade];
  return {
    value,
    steps: () => {
      const [{ ja, en }, bed] = [COMPACTIONS[grade], bedding && BEDDINGS[bedding]];
      const source = text(
        `締固め${ja}${bed ? `、${bed.ja}` : ''}`,
        `compaction ${en}${bed ? `, ${bed.en}` : ''}`,
      );
      return [given(text('設計たわみ率', 'Design deflection'), 'δa', value, '%', source)];
    },
  };
}
