// The words of a question whose answer is yes or no.
import { type Column, type Text, text } from '@pipeaudit/design';
import { type MissingInput } from '../result';

/** By column. Each goes on with かどうか, and follows "whether". */
const FACTS: Readonly<Record<string, Text | undefined>> = {
  hasAppurtenances: text(
    '空気弁・排泥工・制水弁などを設ける',
    'there are air valves, drains or section valves',
  ),
  hasFittings: text('スラスト力を受ける異形管がある', 'there are fittings that take thrust'),
  coverAgreed: text('土かぶりを管理者と協議済み', 'the cover has been agreed with the authority'),
  servicesNearby: text('交差・近接する埋設物がある', 'other buried services cross or run close'),
  insulated: text('凍結に対する断熱措置を行う', 'the pipe is insulated against frost'),
  liquefiable: text('地盤に液状化の可能性がある', 'the ground can liquefy'),
  transition: text('基礎に緩和区間を設ける', 'the bed has a transition'),
  groundImproved: text('地盤改良を行う', 'the ground is improved'),
  surgeShownSafe: text('水撃圧に対する安全を確認済み', 'surge has been shown to be safe'),
  fieldJointsCoated: text('現場溶接部の内面を塗装する', 'the field joints are coated inside'),
  severalYears: text('設計・施工が複数年にわたる', 'the works take several years'),
  fireService: text('防火用水を見込む', 'the scheme gives water for fighting fires'),
  dropPipe: text('副管を設ける', 'there is a drop pipe'),
  solvents: text('地盤に有機溶剤の影響がある', 'there are solvents in the ground'),
  corrosiveGround: text('腐食性の土壌がある', 'the ground is corrosive'),
  corrosionProtected: text('防食対策を行う', 'the pipe is protected against corrosion'),
  strayCurrent: text('電食のおそれがある', 'there is a risk of stray current'),
  strayCurrentProtected: text('電食防止措置を行う', 'the pipe is protected against stray current'),
  meetsLeaching: text('管が浸出基準に適合する', 'the pipe meets the leaching standard'),
  paved: text('路面が舗装されている', 'the road is paved'),
};

function factOf({ key, label, choices = {} }: Column): Text | undefined {
  if ('done' in choices) return text(`${label.ja}が済んでいる`, `the ${label.en.toLowerCase()} is done`);
  if (!('yes' in choices)) return undefined;
  return FACTS[key] ?? text(`「${label.ja}」に該当する`, `"${label.en}" applies`);
}

/** Undefined for a column that takes any other answer. */
export function whetherOf(asked: Column, { sheet, column }: MissingInput): Text | undefined {
  const fact = factOf(asked);
  if (!fact) return undefined;
  const answers = Object.values(asked.choices!);
  return text(
    `${fact.ja}かどうかをお知らせください（${sheet}の「${column}」に${answers.map(({ ja }) => `「${ja}」`).join('又は')}）。`,
    `Please tell us whether ${fact.en}: ${answers.map(({ en }) => en).join(' or ')}, under "${column}" (${sheet}).`,
  );
}
