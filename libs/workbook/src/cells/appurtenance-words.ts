// Appurtenances as firms name them in a remark: 空気弁φ25、排泥工(No.3+20), AV・制水弁なし, 10m手前に仕切弁.
import { type AppurtenanceKind } from '@pipeaudit/design';
import { plain } from '../words/fold';

export interface Mention {
  kind: AppurtenanceKind;
  /** The words say that it is not built, or not decided. */
  isDenied: boolean;
  /** The nominal size in mm. */
  size?: number;
  /** A station or a node that the words name, such as No.3+20. */
  station?: string;
  /** In m from the row's own station, positive downstream. */
  shift?: number;
  /** The end of the row's pipe that the words name. */
  end?: 'from' | 'to';
}

const LONGEST = 200;
const VALVE = '(?:制水|仕切り?|止水|バタフライ|バタ|ソフトシール|スルース|遮断)(?:弁|バルブ)';
const short = (letters: string): string => `(?<![a-z])(?:${letters})(?![a-z])`;

/** A drain's own valve is no section valve, so the drain's words take it in. */
const WORDS: [AppurtenanceKind, string][] = [
  [
    'air-valve',
    `空気(?:弁|抜き?弁?)|吸?排気弁|吸気弁|エアー?(?:バルブ|弁|抜き?弁?)|通気(?:スタンド|孔|施設)|air[ -]?(?:release )?(?:valve|vent)s?|${short('a\\.?r?v')}`,
  ],
  [
    'drain',
    `(?:排泥|泥吐き?|どろ吐き?|土砂吐き?|ドレー?ン|ブローオフ)(?:用?の?${VALVE})?|排水(?:弁|設備|T字管)|(?:blow[ -]?off|wash[ -]?out|scour|${short('drains?')})(?: valves?)?|${short('d\\.?v')}`,
  ],
  [
    'valve',
    `${VALVE}|制水工|(?:section|sluice|gate|butterfly|isolati(?:on|ng)|stop|line)[ -]valves?|${short('[sgb]\\.?v')}`,
  ],
  ['hydrant', '消火栓|hydrants?'],
  ['pipe-bridge', '水管橋|添架|pipe[ -]bridge'],
  ['siphon', '伏せ?越し?|サイ(?:ホ|フォ)ン|s[iy]phon'],
];
const NAMES = new RegExp(WORDS.map(([, words]) => `(${words})`).join('|'), 'gi');

const BREAK = /[、,。;/・&\s]|及び|および/g;
/** All that stands between the items of a list, as in 空気弁・排泥工なし. */
const LINK = /^(?:[工室弁管]|設備|施設)?\s*(?:[、,・/&+とやも]|及び|および|並びに|又は|または|and|or)\s*$/i;
/** These works do not build it. One that is taken out to be renewed is built, and 別途図面 only says where to look. */
const NOT_BUILT = [
  '撤去(?!.{0,5}(?:新設|更新|再設|取り?替))|不[要用]|廃止|中止|削除|省略|取り?[止や]め|見送り?|保留|欠番|未(?:設置?|定|施工|計上)',
  '(?:設け|付け|行わ|含ま|含め|(?:設置|施工|計上)[はを]?[しせ])(?:ない|ず|ません)|(?:設置|施工)(?:なし|無し)',
  '(?<![室桝枡筐蓋]は?)別途(?!.{0,4}(?:図|参照|計算|詳細))|[別他]工事|(?:対象|範囲|工事|施工)外',
  '将来(?!の?(?:分岐|延伸|延長|拡張|増設)?(?:用|に備|のため|を考慮))|(?:次|翌|来|後)年度|次期',
  'omitted|removed|deleted|cancell?ed|future|by others|not (?:built|installed|required|in (?:this )?contract)',
].join('|');
const DENIED_AFTER = new RegExp(
  `${NOT_BUILT}|なし|ナシ|無し|無(?![\\u4e00-\\u9fff])|[はが]ない|未設|検討|要否|[?×](?!\\s*[\\d.]*[1-9])|(?<![\\d.])0\\s*(?:基|個|台|[か箇ヶ]所)|(?:数量|\\bN\\s*=)\\s*0(?![\\d.])|none|\\bnot\\b`,
  'i',
);
/** A phrase with no subject of its own, as 保温不要 has, is about its whole row. */
const GIVEN_UP = new RegExp(
  `(?:^|[、,。;(※]|ため|により)\\s*(?:(?:今回|本工事|当工事|[今本]年度|既設)(?:工事|施工)?(?:では|は|を)?\\s*)?(?:(?:設置|施工)[はを]?)?(?:${NOT_BUILT})`,
  'i',
);
const PLACE = '(?:no|sta|sp)[.=\\s]*\\d+(?:\\.\\d+)?(?:\\s*\\+\\s*\\d+(?:\\.\\d+)?)?';
const NAMED = `(?:節点|測点)?\\s*(?<![a-z\\d.])(${PLACE}|[a-z]{1,3}-?\\d+|(?<=節点\\s*)[a-z\\d-]+)\\s*(?:付近|地点)?`;
/** No.18に設置, or No.18に before the name. */
const STANDS_AT = new RegExp(
  `${NAMED}(?:[にへ]て?\\s*(?:設置|設け|移設|移動|配置|変更|計上|あ[りる]|$)|で(?:設置|計上))|\\b(?:at|moved to)\\s+(${PLACE}|[a-z]{1,3}-?\\d+)`,
  'i',
);
/** Another one does its work, or it stands at a place that is not named. Neither says that one is built there. */
const ELSEWHERE = new RegExp(
  `(?:${NAMED}(?:のもの)?[でとを]|(?:[上下]流側?|のもの)で)\\s*(?:兼用|兼ね|共用|代用|代替|対応)|(?:別|他|ほか)の?(?:位置|場所|箇所|測点|路線|工区)[にへで]`,
  'i',
);
/** The denial in 空気弁 分水なし is about something else. */
const OTHER_SUBJECT = /[、,。;]|\s(?=分水|分岐|給水|流出|舗装|勾配)/;
const DENIED_BEFORE =
  /(?:\bno|\bwithout(?: an?)?|撤去|廃止|不要|将来(?:設置|計画)?の?|別途(?:工事|施工)?の?|future|旧)[\s:)]*$/i;
/** It is only a landmark, as in 空気弁まで 120 m. */
const LANDMARK = /^[工室]?(?:まで|より|から|へ)/;

const SIZE = /(?:φ|DN|口径|呼び径)\s*(\d{2,4})(?![\d.])|(?<![\d.+])(\d{2,4})\s*(?:mm|A(?![a-z])|φ(?!\s*\d))/i;
const STATION = new RegExp(PLACE, 'i');
const METRES = '(\\d+(?:\\.\\d+)?)\\s*m(?!m)';
const shiftBy = (words: string, sign: string): RegExp =>
  new RegExp(`(?:${words})側?\\s*${METRES}|${METRES}\\s*(?:${words})|(?<![\\w.=])${sign}${METRES}`, 'i');
const UPSTREAM = shiftBy('手前|上流|upstream|before', '-');
const DOWNSTREAM = shiftBy('先|下流|downstream|after', '\\+');

const firstNumber = (match: RegExpExecArray | null): number | undefined =>
  match ? Number(match.slice(1).find((group) => group !== undefined)) : undefined;

/** The station or node that the words put it at. */
export function placeIn(typed: string): string | undefined {
  return STANDS_AT.exec(plain(typed.slice(0, LONGEST)))
    ?.slice(1)
    .find(Boolean);
}

/** Whether a remark says that what its row names is not built there by these works. */
export function isGivenUp(typed: string): boolean {
  const words = plain(typed.slice(0, LONGEST));
  return GIVEN_UP.test(words) || ELSEWHERE.test(words);
}

function detailsIn(words: string): Omit<Mention, 'kind' | 'isDenied'> {
  const [up, down] = [UPSTREAM, DOWNSTREAM].map((pattern) => firstNumber(pattern.exec(words)));
  const station = STATION.exec(words)?.[0];
  return {
    size: firstNumber(SIZE.exec(words)),
    // In "No.2 空気弁", the number is as likely the valve's own as a station's.
    station: station && /\+|sp|sta/i.test(station) ? station : placeIn(words),
    shift: up === undefined ? down : -up,
    end: /終点|末端|下流端/.test(words) ? 'to' : /[始起]点|上流端/.test(words) ? 'from' : undefined,
  };
}

/** Where the words between two names stop being about the first: at the last break outside brackets. */
function partingIn(between: string): number {
  const masked = between.replace(/\([^)]*\)/g, (aside) => `${'_'.repeat(aside.length - 1)}、`);
  const breaks = [...masked.matchAll(BREAK)];
  const last = breaks.findLast(([mark]) => !/\s/.test(mark)) ?? breaks.at(-1);
  return last ? last.index + last[0].length : between.length;
}

export function mentionsIn(typed: string): Mention[] {
  const words = plain(typed.slice(0, LONGEST));
  const names = [...words.matchAll(NAMES)].map((match) => ({
    kind: WORDS[match.slice(1).findIndex((group) => group !== undefined)][0],
    start: match.index,
    end: match.index + match[0].length,
  }));
  const mentions: Mention[] = [];
  // From the last to the first, since a denial at the end of a list is about all its items.
  let [limit, isNextDenied] = [words.length, false];
  for (let k = names.length - 1; k >= 0; k--) {
    const [{ kind, start, end }, previous] = [names[k], names[k - 1] as (typeof names)[number] | undefined];
    const between = words.slice(previous?.end ?? 0, start);
    const before = previous ? between.slice(partingIn(between)) : between;
    const after = words.slice(end, limit);
    const isListed = k + 1 < names.length && LINK.test(words.slice(end, names[k + 1].start));
    const isDenied: boolean =
      (isListed && isNextDenied) ||
      DENIED_AFTER.test(after.split(OTHER_SUBJECT)[0]) ||
      isGivenUp(after) ||
      DENIED_BEFORE.test(previous && !/\b(?:no|without)\b/i.test(between) ? before : between);
    // As in 排泥工(仕切弁φ75).
    const isPart = kind === 'valve' && previous?.kind === 'drain' && /\([^)]*$/.test(between);
    if (!isPart && !LANDMARK.test(after))
      mentions.unshift({ kind, isDenied, ...detailsIn(`${after} | ${before.split(/[、,。;]/).at(-1)}`) });
    [limit, isNextDenied] = isPart ? [limit, isNextDenied] : [start - before.length, isDenied];
  }
  return mentions;
}
