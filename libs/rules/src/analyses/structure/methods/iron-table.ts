import { type Context, exceeds, mm, parameter } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { catalogueOuter, catalogueWall } from '../../catalogue';
import { outerDiameterOf, wallOf } from '../../dimensions';
import { soilUnitWeight } from '../../soil';
import { pressureIn } from '../section';
import { given } from '../steps';
import { farmAngle } from '../support';
import { type Exempt } from './method';

const positive = z.number().positive();

/** Covers, sizes and static pressures rise. A row has a class for each pressure. */
const TABLE = parameter(
  'ductile-iron.classes',
  text('ダクタイル鋳鉄管の管種選定表', 'Table for choosing a class of ductile iron'),
  '',
  z.strictObject({
    unitWeight: positive,
    angle: positive,
    hammer: positive,
    pressures: z.array(positive).min(1),
    covers: z.array(
      z.strictObject({
        cover: positive,
        sizes: z.array(z.strictObject({ upTo: positive, classes: z.array(positive) })),
      }),
    ),
  }),
);

/** Farm water 2.6.4: inside the conditions of table 2.6.6, the class may be taken from table 2.6.7. */
export function chosenByTable(c: Context, pipe: Pipe): Exempt | undefined {
  const table = c.find(TABLE);
  if (!table || exceeds(c.use(soilUnitWeight, pipe), table.unitWeight) || farmAngle(c, pipe) < table.angle)
    return undefined;
  const [{ size, cover }, { base, value }] = [c.need(pipe, 'size', 'cover'), pressureIn(c, pipe)];
  const column = table.pressures.findIndex(
    (each) => !exceeds(base, each) && !exceeds(value, each + table.hammer),
  );
  // Between two covers of the table, the heavier class of the two is needed.
  const grades = [
    table.covers.findLast((each) => !exceeds(each.cover, cover)),
    table.covers.find((each) => !exceeds(cover, each.cover)),
  ].map((row) => row?.sizes.find(({ upTo }) => size <= upTo)?.classes[column]);
  if (!grades.every((each) => each !== undefined)) return undefined;
  const grade = Math.min(...grades);
  const wall = catalogueWall(c, 'ductile-iron', `${grade}種`, size);
  if (wall === undefined || exceeds(wall, wallOf(c, pipe))) return undefined;
  if (exceeds(outerDiameterOf(c, pipe), catalogueOuter(c, 'ductile-iron', size) ?? 0)) return undefined;
  const source = text(
    `表-2.6.7、呼び径 ${size}、静水圧 ${table.pressures[column]} MPa、${grade}種`,
    `table 2.6.7: ${size} mm, static pressure ${table.pressures[column]} MPa, class ${grade}`,
  );
  return {
    quoted: mm(wallOf(c, pipe)),
    clause: c.clauseOf(TABLE),
    note: text(
      `表-2.6.6 の条件に収まり、表-2.6.7 の ${grade}種以上の管厚があります。`,
      `The pipe is within the conditions of table 2.6.6, and is as thick as class ${grade}, which table 2.6.7 gives.`,
    ),
    steps: () => [given(text('必要な公称管厚', 'Nominal wall needed'), 'Tn', mm(wall), 'mm', source)],
  };
}
