import { type Context, NotChecked, num, type Outcome } from '@pipeaudit/audit/kit';
import { type Pipe, type Text, text } from '@pipeaudit/design';
import { sentences } from '../outcomes/judge';
import { countermeasureOf, countermeasureRemedy } from './countermeasure';
import { type FlProfile, flWorking, JUDGED, riskOf } from './fl-profile';
import { levelsDue, liquefactionSeverity } from './importance';
import { faultIn, gapIn } from './logs';
import { type Site, siteOf } from './site';

const BY_THE_DESIGNER = text(
  '液状化の可能性がある地盤と記載されています。',
  'The design states that the ground may liquefy.',
);

function groundWords({ profile, liquefies }: Site): Text {
  if (!profile || liquefies !== profile.liquefies) return BY_THE_DESIGNER;
  const { log, worst, potential } = profile;
  if (!worst)
    return text(
      `柱状図「${log.name}」に、液状化の判定対象となる土層はありません。`,
      `The log "${log.name}" has no layer that can liquefy.`,
    );
  const [FL, x, PL, risk] = [num(worst.least!), num(worst.depth, 2), num(potential, 1), riskOf(potential)];
  return liquefies
    ? text(
        `柱状図「${log.name}」の地盤は液状化します（FL の最小値は深さ ${x} m の ${FL}、PL = ${PL}、危険度は${risk.ja}）。`,
        `The ground of the log "${log.name}" liquefies: FL is as low as ${FL} at ${x} m, and PL is ${PL}, a ${risk.en} risk.`,
      )
    : text(
        `柱状図「${log.name}」の地盤は液状化しません（FL の最小値は深さ ${x} m の ${FL}）。`,
        `The ground of the log "${log.name}" does not liquefy: the least FL is ${FL}, at ${x} m.`,
      );
}

function workingOf(profile: FlProfile | undefined): (Text | string)[] {
  const { judged, least } = profile?.worst ?? {};
  if (!profile || !judged) return [];
  const own = text(
    `設計者の FL = ${least} の方が小さいため、これによる`,
    `The designer's FL, ${least}, is lower and governs`,
  );
  return [
    ...flWorking(profile, judged),
    ...(least! < judged.FL ? [own] : []),
    `PL = Σ(1 − FL)·(10 − 0.5x)·Δx = ${num(profile.potential, 2)}`,
  ];
}

/** A log that finds nothing clears the site only if it covers the ground, for the earthquake that is due. */
export function needWholeStudy(c: Context, pipe: Pipe, { log, slices, water }: FlProfile): void {
  const [most, last] = [c.read(JUDGED), slices.at(-1)!];
  const gap = slices.find(({ gapFrom = Infinity, top }) => gapFrom < most.depth && top > water);
  if (water > most.water) return;
  if (gap) throw gapIn(log, gap);
  if (last.bottom <= water && last.exempt && !log.rows.some(({ nValue = 0 }) => nValue >= 50)) {
    const fault = text('は地下水位より上で終わっています。', 'ends above the water table.');
    throw faultIn(
      log,
      last.row,
      fault,
      text('地下水位以深の土層を記入してください。', 'List the layers below the water table.'),
    );
  }
  const { conditions } = c.design;
  if (last.judged && last.bottom < most.depth) {
    const statement = text(
      `深さ ${most.depth} m に達しない柱状図では、その下の地盤は液状化しないものとしました。`,
      `Where a log ends above ${most.depth} m, the ground below it is taken not to liquefy.`,
    );
    c.assume(statement, last.row, 'bottom');
  }
  if (
    conditions.flMotion !== 'level-1' ||
    !slices.some(({ judged }) => judged) ||
    !levelsDue(c, pipe).includes('2')
  )
    return;
  throw new NotChecked({
    cells: [conditions.source.cells.flMotion],
    reason: text(
      '重要度区分はレベル2の照査を要しますが、液状化はレベル1で判定されています。',
      'The importance class calls for level 2, but liquefaction is judged at level 1.',
    ),
    remedy: text('レベル2地震動で液状化を判定してください。', 'Judge liquefaction at level 2.'),
  });
}

export function judgeLiquefaction(pipe: Pipe, c: Context): Outcome | undefined {
  const site = siteOf(c, pipe);
  if (!site) return undefined;
  const { profile, liquefies } = site;
  const worst = liquefies === profile?.liquefies ? profile.worst : undefined;
  const { cells = {} } = worst?.row.source ?? {};
  const measured = worst && ({ value: worst.least, limit: 1, bound: 'min' } as const);
  if (!liquefies) {
    if (profile) needWholeStudy(c, pipe, profile);
    const explain: Outcome['explain'] = () => ({ message: groundWords(site), working: workingOf(profile) });
    return { status: 'pass', ...measured, cells: [cells.nValue], explain };
  }
  const { holds, cell, working } = c.otherwise(
    () => countermeasureOf(c, pipe),
    ({ gaps }) => {
      const unknown = text('対策の有無が分かりません。', 'Whether it has a countermeasure is not known.');
      throw new NotChecked({ gaps, reason: sentences(groundWords(site), unknown) });
    },
  );
  const verdict = holds
    ? text(
        '埋戻し又は地盤改良が、液状化対策になっています。',
        'The backfill or the improved ground is a countermeasure.',
      )
    : text('基礎・埋戻しは、液状化対策になっていません。', 'The bedding and backfill are no countermeasure.');
  return {
    ...(holds
      ? { status: 'pass', value: worst?.least }
      : { status: liquefactionSeverity(c, pipe), ...measured }),
    cells: [cell, cells.nValue, cells.finesContent, cells.resistanceFactor],
    explain: () => ({
      message: sentences(groundWords(site), verdict),
      working: [...workingOf(profile), ...working],
      remedy: () => countermeasureRemedy(c),
    }),
  };
}
