// The 1966 standard has no formula for the external load. A standard pipe serves in ordinary conditions, ductile iron
// is chosen from a table, and anything else needs a design of its own.
import { atMost, bandOf, bands, type Context, eachPipe, exceeds, num } from '@pipeaudit/audit/kit';
import { type Outcome, parameter, type Rule } from '@pipeaudit/audit/kit';
import { canonicalClass, type Pipe, type Text, text, type Vehicle, VEHICLES } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from '../analyses/catalogue';
import { atEveryDepth } from '../analyses/depths';
import { isExposed } from '../analyses/exposed';
import { highestStatic } from '../analyses/known-static';
import { askingOnce } from '../analyses/outcomes/ask-once';
import { declared, sentences } from '../analyses/outcomes/judge';
import { wheelLoadOf } from '../analyses/structure/live';
import { WATER_WEIGHT } from '../analyses/water';

const positive = z.number().positive();

const ORDINARY = parameter(
  'external-load.ordinary',
  text('規格管をそのまま使用できる管種と土かぶり', 'Materials and covers for which a standard pipe serves'),
  'm',
  z.strictObject({ materials: z.array(z.enum(MATERIAL_IDS)), from: positive, to: positive }),
);
/** Each row of sizes has a class for each of the columns. Class 1 is the strongest. */
const IRON = parameter(
  'external-load.ductile-iron',
  text('ダクタイル鋳鉄管の管種選定標準', 'Standard choice of a class of ductile iron'),
  'm',
  z.strictObject({
    vehicle: z.enum(Object.keys(VEHICLES) as Vehicle[]),
    columns: z.array(z.strictObject({ cover: positive, head: positive })).min(1),
    sizes: bands({ classes: z.array(positive) }),
  }),
);

const BY_CALCULATION = text(
  '土圧と路面荷重に対する管厚を計算し、「外圧の別途検討」を「済」としてください。',
  'Calculate the wall for the earth and road loads, and set "External load study" to done.',
);

function bySeparateStudy(c: Context, pipe: Pipe): Outcome {
  const isDone = c.need(pipe, 'loadStudy').loadStudy === 'done';
  return declared(isDone ? 'pass' : 'fail', pipe, 'loadStudy', () => ({
    message: text(
      `標準の条件を外れる管で、外圧の検討${isDone ? 'は済みと記載されています' : 'が済んでいません'}。`,
      `The pipe is outside the ordinary conditions, and its external load ${isDone ? 'is stated to have been' : 'has not been'} studied.`,
    ),
    working: [`H = ${num(pipe.cover!)} m`],
    remedy: BY_CALCULATION,
  }));
}

/** Traffic weighs more on a shallow pipe. With none, a shallower pipe only carries less. */
function isTooShallow({ cover, vehicle }: Pipe, least: number): boolean {
  return vehicle !== 'none' && exceeds(least, cover!);
}

function asStandardPipe(c: Context, pipe: Pipe): Outcome | undefined {
  const { materials, from, to } = c.read(ORDINARY);
  if (!materials.includes(pipe.material!) || isTooShallow(pipe, from) || exceeds(pipe.cover!, to))
    return undefined;
  return {
    ...atMost(pipe.cover!, to),
    cells: [pipe.source.cells.cover],
    explain: () => ({
      message: text(
        `土かぶり ${num(pipe.cover!)} m は通常の埋設条件にあり、規格管を使用できます。`,
        `The cover of ${num(pipe.cover!)} m is an ordinary one, for which a standard pipe serves.`,
      ),
      working: [`${pipe.vehicle === 'none' ? '' : `${from} m ≤ `}H = ${num(pipe.cover!)} m ≤ ${to} m`],
    }),
  };
}

/** A column as severe as the pipe's conditions can pass it. One that is no more severe can fail it. */
function byIronTable(c: Context, pipe: Pipe): Outcome | undefined {
  const { vehicle, columns, sizes } = c.read(IRON);
  const { cover, size, pipeClass } = c.need(pipe, 'cover', 'size', 'pipeClass');
  const grade = Number(/^(\d(?:\.5)?)種$/.exec(canonicalClass(pipeClass))?.[1]);
  const classes = bandOf(sizes, size)?.classes;
  if (!classes || !grade || isTooShallow(pipe, Math.min(...columns.map((each) => each.cover))))
    return undefined;
  const pressure = highestStatic(c, pipe);
  if (pressure.isLowerBound) c.doubt(pressure.why!);
  const head = pressure.value / WATER_WEIGHT;
  const table = columns
    .map((column, i) => ({ ...column, grade: classes[i] }))
    .sort((a, b) => b.grade - a.grade);
  const covering = table.find((each) => !exceeds(cover, each.cover) && !exceeds(head, each.head));
  const milder = table.findLast((each) => !exceeds(each.cover, cover) && !exceeds(each.head, head));
  const holds = covering !== undefined && grade <= covering.grade;
  const decides = holds ? covering : milder;
  if (!decides || (!holds && (grade <= decides.grade || c.given(pipe, 'loadStudy') === 'done')))
    return undefined;

  const isHeavier =
    holds && wheelLoadOf(c, pipe.vehicle!) > wheelLoadOf(c, vehicle) && c.given(pipe, 'loadStudy') !== 'done';
  const useClass = (): Text | undefined =>
    covering && text(`${covering.grade}種管にしてください。`, `Use class ${covering.grade}.`);
  return declared(holds ? (isHeavier ? 'advisory' : 'pass') : 'fail', pipe, 'pipeClass', () => ({
    message: sentences(
      text(
        `表では土かぶり ${decides.cover} m・静水頭 ${decides.head} m で ${decides.grade}種管とされ、${grade}種管はこれを${holds ? '満たします' : '満たしません'}。`,
        `The table gives class ${decides.grade} for ${decides.cover} m of cover and a static head of ${decides.head} m, which class ${grade} ${holds ? 'meets' : 'does not meet'}.`,
      ),
      isHeavier &&
        text(
          `ただし、表は ${vehicle} に対するもので、この管は ${pipe.vehicle} を受けます。`,
          `But the table is for ${vehicle}, and this pipe carries ${pipe.vehicle}.`,
        ),
    ),
    working: [...pressure.working(), `φ${size}, H = ${num(cover)} m, P/w0 = ${num(head, 1)} m`],
    remedy: (holds ? undefined : useClass()) ?? BY_CALCULATION,
  }));
}

const atDepth = atEveryDepth((pipe, c) => {
  const { material } = c.need(pipe, 'material', 'cover', 'vehicle');
  const byStandard = material === 'ductile-iron' ? byIronTable : asStandardPipe;
  return (
    (c.given(pipe, 'location') === 'railway' ? undefined : byStandard(c, pipe)) ?? bySeparateStudy(c, pipe)
  );
});

const rule: Rule<Pipe> = {
  id: 'structure.external-load',
  title: text('外圧に対する管種', 'Pipe for the external load'),
  summary: text(
    'ダクタイル鋳鉄管は、土かぶりと静水頭に応じた管種選定標準の種別以上であること。その他の規格管は通常の土かぶりにあること。これらを外れる管には、外圧の検討があること。',
    'Ductile iron is of the class that the table gives for its cover and static head. Any other standard pipe has an ordinary cover. Outside these conditions, the external load has been studied.',
  ),
  unit: 'm',
  subjects: eachPipe,
  evaluate: (pipe, c) => (isExposed(pipe) ? undefined : atDepth(pipe, c)),
};

export const externalLoad = askingOnce(
  rule,
  text(
    '埋設管は土圧と路面荷重に耐える必要があり、標準の条件を外れる管には別途の検討が必要です。',
    'A buried pipe must bear the earth and road loads. Outside the ordinary conditions, that needs a separate study.',
  ),
);
