// Appurtenances as firms name them in a remark: 空気弁φ25、排泥工(No.3+20), AV・制水弁なし, 10m手前に仕切弁.
import { type AppurtenanceKind } from '@pipeaudit/design';
import { plain } from '../words/fold';

export interface Mention {
  kind: AppurtenanceKind;
  /** The words say that it is not built, or not decided. */
  isDenied: boolean;
  /** The nominal size in mm. */
  size?: number;
  /** A station that the words name, such as No.3+20. */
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
const DENIED_AFTER =
  /なし|ナシ|無し|無(?![\u4e00-\u9fff])|不[要用]|撤去|廃止|中止|削除|省略|取り?[止や]め|(?:設け|設置し|設置せ|付け)(?:ない|ず)|[はが]ない|未[設定]|検討|要否|将来|[?×](?!\s*\d)|(?<![\d.])0\s*(?:基|[か箇ヶ]所)|none|\bnot\b|omitted|removed|deleted/i;
/** The denial in 空気弁 分水なし is about something else. */
const OTHER_SUBJECT = /[、,。;]|\s(?=分水|分岐|給水|流出|舗装|勾配)/;
const DENIED_BEFORE = /(?:\bno|\bwithout(?: an?)?|撤去|廃止|不要|将来|旧)[\s:)]*$/i;
/** It is only a landmark, as in 空気弁まで 120 m. */
const LANDMARK = /^[工室]?(?:まで|より|から|へ)/;

const SIZE = /(?:φ|DN|口径|呼び径)\s*(\d{2,4})(?![\d.])|(?<![\d.+])(\d{2,4})\s*(?:mm|A(?![a-z])|φ(?!\s*\d))/i;
const STATION = /(?:no|sta|sp)[.=\s]*\d+(?:\.\d+)?(?:\s*\+\s*\d+(?:\.\d+)?)?/i;
const METRES = '(\\d+(?:\\.\\d+)?)\\s*m(?!m)';
const shiftBy = (words: string, sign: string): RegExp =>
  new RegExp(`(?:${words})側?\\s*${METRES}|${METRES}\\s*(?:${words})|(?<![\\w.=])${sign}${METRES}`, 'i');
const UPSTREAM = shiftBy('手前|上流|upstream|before', '-');
const DOWNSTREAM = shiftBy('先|下流|downstream|after', '\\+');

const firstNumber = (match: RegExpExecArray | null): number | undefined =>
  match ? Number(match.slice(1).find((group) => group !== undefined)) : undefined;

function detailsIn(words: string): Omit<Mention, 'kind' | 'isDenied'> {
  const [up, down] = [UPSTREAM, DOWNSTREAM].map((pattern) => firstNumber(pattern.exec(words)));
  const station = STATION.exec(words)?.[0];
  return {
    size: firstNumber(SIZE.exec(words)),
    // In "No.2 空気弁", the number is as likely the valve's own as a station's.
    station: station && /\+|sp|sta/i.test(station) ? station : undefined,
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
      DENIED_BEFORE.test(previous && !/\b(?:no|without)\b/i.test(between) ? before : between);
    // As in 排泥工(仕切弁φ75).
    const isPart = kind === 'valve' && previous?.kind === 'drain' && /\([^)]*$/.test(between);
    if (!isPart && !LANDMARK.test(after))
      mentions.unshift({ kind, isDenied, ...detailsIn(`${after} | ${before.split(/[、,。;]/).at(-1)}`) });
    [limit, isNextDenied] = isPart ? [limit, isNextDenied] : [start - before.length, isDenied];
  }
  return mentions;
}
