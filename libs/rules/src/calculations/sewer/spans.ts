import { type Calculation } from '@pipeaudit/audit';
import { type Context, mm } from '@pipeaudit/audit/kit';
import { fromSi, type Lang, text } from '@pipeaudit/design';
import { fullPipeFlow, gradientOf, rainfallIntensity } from '@pipeaudit/engine';
import { sewerFlows } from '../../analyses/sewer/flows';
import { ifKnown } from '../../analyses/sewer/known';
import { sewerLevels } from '../../analyses/sewer/levels';
import { sewerTree, spansAsListed } from '../../analyses/sewer/tree';
import { GRADE_LINE_SHEET } from '../../analyses/sewer/wording';
import { type Column, tableOf } from '../table';

const SURCHARGED = text('満管', 'surcharged');
const PART_FULL = text('自由水面', 'part-full');

export function gradeLineTable(c: Context, lang: Lang): Calculation {
  const { spans } = c.use(sewerTree);
  const solution = c.use(sewerLevels);
  const rows = spansAsListed(c).map((index) => {
    const levels = ifKnown(solution.levels[index]);
    const full = levels?.surcharged ? solution.reaches[index] : undefined;
    return { ...spans[index], levels, full, f: full && ifKnown(solution.coefficients[index])?.f };
  });
  return tableOf(lang, {
    id: 'sewer-grade-line',
    sheet: GRADE_LINE_SHEET,
    title: text('動水位の計算（設計どおり）', 'The grade line, as designed'),
    notes: [
      text(
        '満管では H = H0 + hf + f·v²/2g。H0 は下流の水位と下流端の管頂高のうち高い方。自由水面では等流水深、または下流の水位に hf を加えた高さのうち高い方。',
        'Surcharged: H = H0 + hf + f·v²/2g, where H0 is the level below or the lower crown, whichever is higher. Part-full: the normal depth, or the level below plus hf if that is higher.',
      ),
    ],
    rows,
    columns: [
      [text('マンホール', 'Manhole'), ({ manhole }) => manhole.id],
      [text('流出管', 'Outgoing pipe'), ({ pipe }) => pipe.id],
      [text('流れ', 'Flow'), ({ levels }) => levels && (levels.surcharged ? SURCHARGED : PART_FULL)],
      [text('下流の水位', 'Level below'), ({ levels }) => levels?.tailwater, 'm', 3],
      ['H0', ({ levels, full }) => full && levels?.outlet, 'm', 3],
      ['hf', ({ full }) => full?.friction, 'm', 3],
      ['f', ({ f }) => f, undefined, 2],
      ['v²/2g', ({ full }) => full?.velocityHead, 'm', 3],
      [text('マンホール損失', 'Manhole loss'), ({ levels, full }) => full && levels?.manholeLoss, 'm', 3],
      [text('水位 H', 'Level H'), ({ levels }) => levels?.level, 'm', 3],
      [text('地盤高', 'Ground level'), ({ manhole }) => manhole.groundLevel, 'm', 3],
    ],
  });
}

export function flowTable(c: Context, lang: Lang): Calculation {
  const { spans } = c.use(sewerTree);
  const { conduits, peaks, rainfall } = c.use(sewerFlows);
  const rows = spansAsListed(c).map((index) => {
    const peak = ifKnown(peaks[index]);
    return {
      ...spans[index],
      conduit: ifKnown(conduits[index]),
      peak,
      rain: peak?.runoff ? peak : undefined,
    };
  });
  const rational: Column<(typeof rows)[number]>[] = rainfall
    ? [
        ['ΣC·A', ({ rain }) => rain && fromSi(rain.effectiveArea, 'ha'), 'ha', 3],
        [text('流達時間', 'Time of concentration'), ({ rain }) => rain && rain.time / 60, 'min', 2],
        [
          text('降雨強度', 'Intensity'),
          ({ rain }) => rain && rainfallIntensity(rainfall, rain.time),
          'mm/h',
          1,
        ],
        [text('雨水量', 'Runoff'), ({ rain }) => rain?.runoff, 'm3/s', 4],
      ]
    : [];
  const note = text(
    '雨水量 = ΣC·A × I/360。上流管の雨水量を下回るときは上流管の値。流達時間は管の上流端までの最長の時間。',
    "Runoff = ΣC·A × I/360, and no less than in the pipe above. The time is the longest to the pipe's upper end.",
  );
  return tableOf(lang, {
    id: 'sewer-flows',
    sheet: text('流量計算', 'Sewer flows'),
    title: text('流量と流下能力', 'Flows and capacities'),
    notes: rainfall ? [note] : [],
    rows,
    columns: [
      [text('管路', 'Pipe'), ({ pipe }) => pipe.id],
      [text('始点', 'From'), ({ manhole }) => manhole.id],
      [text('終点', 'To'), ({ below }) => below.id],
      ...rational,
      [text('流量', 'Flow'), ({ peak }) => peak?.flow, 'm3/s', 4],
      [text('内径', 'Bore'), ({ conduit }) => conduit && mm(conduit.diameter), 'mm', 0],
      [text('管長', 'Length'), ({ pipe }) => pipe.length, 'm', 1],
      [text('勾配', 'Gradient'), ({ conduit }) => conduit && gradientOf(conduit) * 1000, '‰', 2],
      [text('満管流量', 'Full-pipe flow'), ({ conduit }) => conduit && fullPipeFlow(conduit), 'm3/s', 4],
    ],
  });
}
