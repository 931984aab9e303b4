import {
  bandOf,
  bands,
  type Context,
  eachPipe,
  numberParameter,
  parameter,
  type Rule,
} from '@pipeaudit/audit/kit';
import { type Joint, JOINTS, type Pipe, text, TRENCH_METHODS, type TrenchMethod } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from '../analyses/catalogue';
import { atLeastBoth, measured } from '../analyses/outcomes/judge';
import { changeTo } from '../analyses/outcomes/remedy';

const LEAST = numberParameter(
  'trench.least-width',
  text('最小掘削底幅', 'Least width of the trench bottom'),
  'm',
);
const STANDARD = parameter(
  'trench.standard-width',
  text('掘削底幅の標準値', 'Standard widths of the trench bottom'),
  'm',
  z.array(
    z.strictObject({
      method: z.enum(Object.keys(TRENCH_METHODS) as TrenchMethod[]),
      materials: z.array(z.enum(MATERIAL_IDS)),
      joints: z.array(z.enum(Object.keys(JOINTS) as Joint[])).optional(),
      bySize: bands({ width: z.number().positive() }),
    }),
  ),
);

const AS_TRENCH_WIDTH = text(
  '未記入の掘削底幅は溝幅と同じとしました。',
  'A blank bottom width is taken as the trench width.',
);

/** The narrowest standard width that fits what is known of the pipe. Undefined outside the table. */
function standardWidth(c: Context, pipe: Pipe): number | undefined {
  const [material, size] = [c.given(pipe, 'material'), c.given(pipe, 'size')];
  if (material === undefined || size === undefined) return undefined;
  const [method, joint] = [c.given(pipe, 'trenchMethod'), c.given(pipe, 'joint')];
  const widths = c
    .read(STANDARD)
    .filter((row) => row.materials.includes(material) && row.method === (method ?? row.method))
    .filter(({ joints }) => !joint || !joints || joints.includes(joint))
    .map(({ bySize }) => bandOf(bySize, size)?.width);
  return widths.length > 0 && widths.every((width) => width !== undefined) ? Math.min(...widths) : undefined;
}

function widthColumn(c: Context, pipe: Pipe): 'trenchBottomWidth' | 'trenchWidth' {
  if (c.given(pipe, 'trenchBottomWidth') !== undefined) return 'trenchBottomWidth';
  if (c.given(pipe, 'trenchWidth') === undefined) throw c.missing(pipe, 'trenchBottomWidth');
  c.assume(AS_TRENCH_WIDTH, pipe, 'trenchBottomWidth');
  return 'trenchWidth';
}

export const trenchWidth: Rule<Pipe> = {
  id: 'trench.width',
  title: text('掘削底幅', 'Trench width'),
  summary: text(
    '掘削底幅が最小値以上であること。管種・継手・口径ごとの標準値を下回れば助言とする。',
    'The trench bottom has the least width. Less than the standard width for the pipe and joint is an advisory.',
  ),
  unit: 'm',
  subjects: eachPipe,
  evaluate(pipe, c) {
    const key = widthColumn(c, pipe);
    const [least, standard] = [c.read(LEAST), standardWidth(c, pipe)];
    const comparison = atLeastBoth(pipe[key]!, least, standard);
    // Between sloping walls the bottom is narrower than the trench width, which can then only fail.
    if (key === 'trenchWidth' && comparison.status !== 'fail' && c.given(pipe, 'trenchSlope')) {
      throw c.missing(pipe, 'trenchBottomWidth');
    }
    return measured(
      comparison,
      { quantity: text('掘削底幅', 'Bottom width'), unit: 'm', cell: pipe.source.cells[key] },
      () => ({
        working: [
          text(`最小掘削底幅 = ${least} m`, `Least bottom width = ${least} m`),
          standard === undefined
            ? text('この管の標準値は表にない', 'The table has no standard width for this pipe')
            : text(`標準値 = ${standard} m`, `Standard width = ${standard} m`),
        ],
        remedy: () =>
          changeTo(c, trenchWidth, pipe, 'min', { trenchBottomWidth: Math.max(least, standard ?? least) }),
      }),
    );
  },
};
