import { type Analysis, type Context, mm } from '@pipeaudit/audit/kit';
import { COMPACTIONS, fromSi, joinTexts, type Pipe, type Text, text, tidy, toSi } from '@pipeaudit/design';
import { catalogueClasses, classesOf } from '../analyses/catalogue';
import { laidEvenly } from '../analyses/depths';
import { outerDiameterOf, wallOf } from '../analyses/dimensions';
import { wallStatus } from '../analyses/structure/methods';
import { ASPECTS } from '../analyses/structure/methods/method';
import { cover as coverRules } from '../cover';
import { supportAngle } from '../foundation/support-angle';

const ANGLES = [60, 90, 120, 180];
/** How far a change of cover is searched, and in what strides, in tenths of a metre. */
const COVER = { reach: 15, stride: 3 };

/** Whether the pipe, so changed, passes every wall calculation that could be made on it as it was. */
type Holds = (change: Partial<Pipe>) => boolean;
type Measure = (c: Context, pipe: Pipe, holds: Holds) => Text | undefined;

/** The least whole number above `failing` that passes, given that `passing` does. */
function least(failing: number, passing: number, passes: (n: number) => boolean): number {
  while (passing - failing > 1) {
    const middle = Math.floor((failing + passing) / 2);
    if (passes(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
}

function lightestClass(c: Context, pipe: Pipe, holds: Holds): Text | undefined {
  const { material, size } = pipe;
  if (!material || !size) return undefined;
  const wall = wallOf(c, pipe);
  const listed = catalogueClasses(c, material, size).find(
    (each) =>
      each.wall >= wall &&
      holds({ pipeClass: each.pipeClass, thickness: undefined, outerDiameter: undefined }),
  );
  if (listed) {
    return text(
      `種別を ${listed.pipeClass}（管厚 ${mm(listed.wall)} mm）にする`,
      `use class ${listed.pipeClass} (wall ${mm(listed.wall)} mm)`,
    );
  }
  const grade =
    pipe.thickness === undefined
      ? undefined
      : classesOf(c, material).find((pipeClass) => holds({ pipeClass }));
  return grade === undefined
    ? undefined
    : text(`管厚はそのままで種別を ${grade} にする`, `use class ${grade} with the same wall`);
}

const strongerWall: Measure = (c, pipe, holds) => {
  const byClass = lightestClass(c, pipe, holds);
  // A thicker wall on its own says nothing about a pipe whose strength is known by test.
  if (pipe.testLoad !== undefined || (byClass && pipe.thickness === undefined)) return byClass;
  const tenths = (metres: number): number => Math.floor(tidy(metres * 1e4));
  const passes = (wall: number): boolean => holds({ thickness: toSi(wall / 10, 'mm') });
  const now = tenths(wallOf(c, pipe));
  const most = tenths(outerDiameterOf(c, pipe) / 4);
  if (most <= now || !passes(most)) return byClass;
  const wall = least(now, most, passes) / 10;
  const thicker = text(`管厚 ${wall} mm 以上の管にする`, `use a pipe with a wall of at least ${wall} mm`);
  return byClass ? joinTexts([byClass, thicker], text('、または', ', or ')) : thicker;
};

const higherTestLoad: Measure = (_, { testLoad }, holds) => {
  if (testLoad === undefined) return undefined;
  const now = Math.floor(fromSi(testLoad, 'kN/m'));
  const passes = (load: number): boolean => holds({ testLoad: toSi(load, 'kN/m') });
  const most = 5 * (now + 1);
  if (!passes(most)) return undefined;
  const load = least(now, most, passes);
  return text(`試験外圧 ${load} kN/m 以上の管にする`, `use a pipe with a test load of at least ${load} kN/m`);
};

const higherTestPressure: Measure = (_, { testLoad, testPressure }, holds) => {
  if (testLoad === undefined || testPressure === undefined) return undefined;
  const now = Math.floor(fromSi(testPressure, 'MPa') * 10);
  const passes = (tenths: number): boolean => holds({ testPressure: toSi(tenths / 10, 'MPa') });
  const most = 5 * (now + 1);
  if (!passes(most)) return undefined;
  const pressure = least(now, most, passes) / 10;
  return text(
    `試験内圧 ${pressure} MPa 以上の管にする`,
    `use a pipe with a test pressure of at least ${pressure} MPa`,
  );
};

const widerSupport: Measure = (c, pipe, holds) => {
  const bedding = pipe.bedding === undefined || pipe.bedding === 'clay' ? 'sand' : pipe.bedding;
  const angle = ANGLES.find((each) => {
    const change = { supportAngle: each, bedding };
    if (each <= (pipe.supportAngle ?? 0) && bedding === pipe.bedding) return false;
    return c.trial(supportAngle, { ...pipe, ...change })?.status === 'pass' && holds(change);
  });
  if (angle === undefined) return undefined;
  return bedding === pipe.bedding
    ? text(`支持角 ${angle}° の基礎にする`, `bed it for a support angle of ${angle}°`)
    : text(`砂質土で支持角 ${angle}° の基礎にする`, `bed it in sand for a support angle of ${angle}°`);
};

const betterCompaction: Measure = (_, pipe, holds) => {
  const better =
    pipe.compaction === 'II' ? [] : pipe.compaction === 'I' ? (['II'] as const) : (['I', 'II'] as const);
  const grade = better.find((compaction) => holds({ compaction }));
  return grade && text(`締固めを${COMPACTIONS[grade].ja}にする`, `specify compaction ${grade}`);
};

function keepsItsCover(c: Context, pipe: Pipe): boolean {
  return coverRules.every((rule) => {
    const status = c.trial(rule, pipe)?.status;
    return rule.id === 'cover.minimum' ? status === 'pass' : status !== 'fail';
  });
}

/** Traffic weighs less on a deeper pipe and earth on a shallower one, so both ways are tried. */
const otherCover: Measure = (c, pipe, holds) => {
  if (pipe.cover === undefined) return undefined;
  // The stated cover can only hold here if it is the levels that fail the pipe.
  if (holds(laidEvenly(pipe, pipe.cover))) {
    return text(
      `全長を記入どおりの土かぶり ${pipe.cover} m で布設する`,
      `lay its whole length with the stated ${pipe.cover} m of cover`,
    );
  }
  for (const way of [1, -1]) {
    const start = way * Math.floor(tidy(way * pipe.cover * 10));
    const coverAt = (tenths: number): number => (start + way * tenths) / 10;
    const passes = (tenths: number): boolean =>
      coverAt(tenths) > 0 && holds(laidEvenly(pipe, coverAt(tenths)));
    for (let far = COVER.stride; far <= COVER.reach; far += COVER.stride) {
      if (!passes(far)) continue;
      const cover = coverAt(least(far - COVER.stride, far, passes));
      if (way > 0 || keepsItsCover(c, laidEvenly(pipe, cover)))
        return text(`土かぶりを ${cover} m にする`, `lay it with ${cover} m of cover`);
      break;
    }
  }
  return undefined;
};

const statePaving: Measure = (_, pipe, holds) =>
  pipe.paved === undefined && holds({ paved: 'yes' })
    ? text(
        '舗装道路の下であれば「舗装」を「有」と記入する',
        'if the road is paved, say so in the Paved column',
      )
    : undefined;

const MEASURES = [
  strongerWall,
  higherTestLoad,
  higherTestPressure,
  widerSupport,
  betterCompaction,
  otherCover,
  statePaving,
];

const NO_SIMPLE_CHANGE = text(
  '種別・基礎・土かぶりのどれか一つの変更では適合しません。より強い管種にするか、減圧で設計水圧を下げてください。',
  'No single change of class, bedding or cover passes. Use a stronger material, or reduce the design pressure.',
);

/** Each single change that makes a failing pipe pass, found by calculating the changed pipe again. */
export const wallRemedy: Analysis<Text, Pipe> = (c, pipe) => {
  const calculated = ASPECTS.filter((aspect) => wallStatus(c, pipe, aspect) !== undefined);
  const holds: Holds = (change) => {
    const changed = { ...pipe, ...change };
    return calculated.every((aspect) => wallStatus(c, changed, aspect) === 'pass');
  };
  const found = MEASURES.flatMap((measure) => measure(c, pipe, holds) ?? []);
  if (found.length === 0) return NO_SIMPLE_CHANGE;
  const { ja, en } = joinTexts(found, text('／', '; or '));
  return text(
    `${found.length > 1 ? '次のいずれか' : '次の変更'}で管体の照査に適合します（再照査で確認済み）：${ja}。`,
    `${en[0].toUpperCase()}${en.slice(1)}. The structural checks pass when rerun with ${found.length > 1 ? 'any one of these' : 'that'}.`,
  );
};
