import {
  atMost,
  bandOf,
  bands,
  type Context,
  eachPipe,
  mm,
  notApplicable,
  numberParameter,
  LAST_ROW_OPEN,
} from '@pipeaudit/audit/kit';
import { parameter, parameterSet, type Rule, severity } from '@pipeaudit/audit/kit';
import { type Bedding, MATERIALS, type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from '../analyses/catalogue';
import { measured } from '../analyses/outcomes/judge';
import { changeTo } from '../analyses/outcomes/remedy';
import { exemption, isStony } from './stones';

const BY_MATERIAL = parameterSet(
  'foundation.grain-size',
  MATERIAL_IDS,
  text('管種・呼び径ごとの最大粒径', 'Largest grain by material and size'),
  'mm',
  bands({ grain: z.number().positive() }).refine((rows) => bandOf(rows, Number.MAX_VALUE), {
    message: LAST_ROW_OPEN,
  }),
);
const ANY_MATERIAL = numberParameter(
  'foundation.grain.any-material',
  text('管種によらない最大粒径', 'Largest grain for every material'),
  'mm',
);
const SEVERITY = parameter(
  'foundation.grain.severity',
  text('最大粒径の超過の扱い', 'What too large a grain is'),
  '',
  severity,
);
const NATIVE_BACKFILL = parameter(
  'foundation.grain.native-backfill',
  text('埋戻しに現地発生土を用いることを基本とするか', 'Whether the dug soil is the usual backfill'),
  '',
  z.boolean(),
);

const STONY_BEDDINGS: ReadonlySet<Bedding | undefined> = new Set(['gravel', 'crushed-stone'] as const);
const NO_STONES = notApplicable(
  text('管に接する材料に礫質土を用いていません。', 'No gravel lies against the pipe.'),
);

/** Whether stones may touch the pipe, so that their size must be given. */
function meetsStones(c: Context, pipe: Pipe): boolean {
  const bedding = c.given(pipe, 'bedding');
  if (STONY_BEDDINGS.has(bedding)) return true;
  const native = c.find(NATIVE_BACKFILL);
  const stony = native ? isStony(c, pipe) : bedding && false;
  if (stony === undefined) throw c.missing(pipe, native ? 'soil' : 'bedding', 'grainSize');
  return stony;
}

function largestGrain(c: Context, pipe: Pipe): number {
  const any = c.find(ANY_MATERIAL);
  if (any !== undefined) return any;
  const rows = c.read(BY_MATERIAL(c.need(pipe, 'material').material));
  return (rows.length === 1 ? rows[0] : bandOf(rows, c.need(pipe, 'size').size)!).grain;
}

export const grainSize: Rule<Pipe> = {
  id: 'foundation.grain-size',
  title: text('基礎・埋戻し材料の最大粒径', 'Largest grain of bedding and backfill'),
  summary: text(
    '管に接する礫の最大粒径が、管種に応じた上限以下であること。',
    'No stone against the pipe is larger than its material allows.',
  ),
  unit: 'mm',
  subjects: eachPipe,
  evaluate(pipe, c) {
    const exempt = exemption(c, pipe);
    if (exempt) return exempt;
    if (c.given(pipe, 'grainSize') === undefined && !meetsStones(c, pipe)) return NO_STONES;
    const [{ grainSize: grain }, limit] = c.all(
      () => c.need(pipe, 'grainSize'),
      () => largestGrain(c, pipe),
    );
    const measure = {
      quantity: text('最大粒径', 'Largest grain'),
      unit: 'mm',
      cell: pipe.source.cells.grainSize,
    };
    return measured(atMost(mm(grain), limit, c.read(SEVERITY)), measure, () => {
      const { ja, en } = MATERIALS[pipe.material!] ?? text('この管', 'this pipe');
      return {
        working: [text(`${ja}に使用できる最大粒径: ${limit} mm`, `Largest grain against ${en}: ${limit} mm`)],
        remedy: () => changeTo(c, grainSize, pipe, 'max', { grainSize: limit }),
      };
    });
  },
};
