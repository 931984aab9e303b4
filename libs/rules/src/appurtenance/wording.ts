import { type Context, type Explanation, num } from '@pipeaudit/audit/kit';
import { APPURTENANCE_KINDS, joinTexts, type Text, text } from '@pipeaudit/design';
import { NEAR, type Need, type NeededKind, UNDULATION } from '../analyses/appurtenances/need';
import { type Place } from '../analyses/appurtenances/places';
import { profile } from '../analyses/appurtenances/profile';
import { SPACING } from '../analyses/appurtenances/stretches';
import { nodeIndex } from '../analyses/graph';
import { sentences } from '../analyses/outcomes/judge';

const MOST_NAMED = 5;

const PLACES: Record<Need['why'], Text> = {
  summit: text('凸部', 'summits'),
  'low-point': text('凹部', 'low points'),
  'level-run': text('長い水平区間', 'long level runs'),
  'below-valve': text('制水弁の直下', 'sections below a valve'),
  branch: text('分岐', 'branches'),
};

export function oneOf(kind: NeededKind): Text {
  const { ja, en } = APPURTENANCE_KINDS[kind];
  return text(ja, `${kind === 'air-valve' ? 'an' : 'a'} ${en}`);
}

/** Such as "summits (A, C), branches (B)". */
function listOfNeeds(needs: readonly Need[]): Text {
  const parts = Object.entries(PLACES).flatMap(([why, { ja, en }]) => {
    const ids = [...new Set(needs.filter((need) => need.why === why).map(({ node }) => node.id))];
    const [named, more] = [ids.slice(0, MOST_NAMED), ids.length - MOST_NAMED];
    if (ids.length === 0) return [];
    return text(
      `${ja}（${named.join('、')}${more > 0 ? ` ほか ${more} か所` : ''}）`,
      `${en} (${named.join(', ')}${more > 0 ? ` and ${more} more` : ''})`,
    );
  });
  return joinTexts(parts, text('、', ', '));
}

/** Such as "an air valve at summits (A, C); a section valve at branches (B)". */
export function usualNeeds(byKind: readonly { kind: NeededKind; needs: readonly Need[] }[]): Text {
  const parts = byKind
    .filter(({ needs }) => needs.length > 0)
    .map(({ kind, needs }) => {
      const [one, at] = [oneOf(kind), listOfNeeds(needs)];
      return text(`${at.ja}には${one.ja}`, `${one.en} at ${at.en}`);
    });
  return joinTexts(parts, text('、', '; '));
}

function where({ node, pipe, offset }: Place): Text {
  if (!pipe) return text(`節点 ${node.id} `, `at node ${node.id}`);
  if (offset === undefined) return text(`管路 ${pipe.id} `, `on pipe ${pipe.id}`);
  const metres = num(offset, 1);
  return text(
    `管路 ${pipe.id} の始点から ${metres} m の位置`,
    `on pipe ${pipe.id}, ${metres} m from its start`,
  );
}

function extreme(c: Context, { why, node, measure }: Need): [Text, (Text | undefined)[]] {
  const { levels, isGround } = c.use(profile);
  const level = `${num(levels[c.use(nodeIndex).get(node.id)!])} m`;
  const height = `${num(measure)} m ≥ ${c.read(UNDULATION)} m`;
  const [place, rise] =
    why === 'summit'
      ? [
          text('この節点は管路の凸部で、空気がたまります。', 'This node is a summit, where air gathers.'),
          text(
            `空気が抜ける位置からの高さ ${height}`,
            `Height above the point where air can get away: ${height}`,
          ),
        ]
      : [
          text(
            'この節点は管路の凹部で、水と泥が残ります。',
            'This node is a low point, where water and silt stay.',
          ),
          text(
            `水が抜ける位置からの深さ ${height}`,
            `Depth below the point where water can get away: ${height}`,
          ),
        ];
  const own = isGround
    ? text(`地盤高 ${level}`, `Ground level ${level}`)
    : text(`管中心高 ${level}`, `Pipe centre level ${level}`);
  return [place, [own, Number.isFinite(measure) ? rise : undefined]];
}

/** What the place is, and the working that shows it. */
function situation(c: Context, need: Need): [Text, (Text | undefined)[]] {
  const { why, measure, isMet } = need;
  const [a, b] = need.between?.map(({ id }) => id) ?? [];
  if (why === 'summit' || why === 'low-point') return extreme(c, need);
  if (why === 'branch')
    return [
      text('この節点で管路が分岐しています。', 'The line branches at this node.'),
      [
        text(
          `接続する管路 ${measure} 本。節点から ${c.read(NEAR)} m 以内の制水弁を対象とする`,
          `${measure} pipes meet. A section valve counts within ${c.read(NEAR)} m of the node`,
        ),
      ],
    ];
  if (why === 'below-valve')
    return [
      text(
        `${a} 付近と ${b} 付近の制水弁の間には凸部がなく、排水時には高い方の弁の直下から吸気する必要があります。`,
        `There is no summit between the section valves near ${a} and ${b}, so air must come in just below the higher one when the section is drained.`,
      ),
      [text(`2 つの制水弁の高低差 ${num(measure)} m`, `The valves differ in level by ${num(measure)} m`)],
    ];
  const [gap, limit] = [num(measure, 1), c.read(SPACING)];
  const compared = `${gap} m ${isMet ? '≤' : '>'} ${limit} m`;
  return [
    text(
      `${a}～${b} はほぼ水平で、空気弁のない区間が ${gap} m ${isMet ? '以下です' : '続きます'}。`,
      `The line is nearly level from ${a} to ${b}, and runs ${isMet ? 'at most ' : ''}${gap} m with no air valve.`,
    ),
    [text(`空気弁のない延長 ${compared}`, `Length with no air valve: ${compared}`)],
  ];
}

function remedyFor(c: Context, kind: NeededKind, { why, node, place = { node }, measure }: Need): Text {
  const [one, at] = [oneOf(kind), where(place)];
  const count = why === 'level-run' ? Math.ceil(measure / c.read(SPACING) - 1e-9) - 1 : 1;
  const interval = num(measure / (count + 1), 0);
  return sentences(
    count > 1
      ? text(
          `この区間に、約 ${interval} m 間隔で空気弁を ${count} か所設けてください。`,
          `Add ${count} air valves along that length, about ${interval} m apart.`,
        )
      : text(`${at.ja}に${one.ja}を設けてください。`, `Add ${one.en} ${at.en}.`),
    text(
      '図面に計画済みであれば、附帯施設の表又は測点の備考に記入してください。',
      "If the drawings already show that, add it to the sheet of appurtenances or to the station's remarks.",
    ),
  );
}

export function explainNeed(c: Context, kind: NeededKind, need: Need): Explanation {
  const [place, working] = situation(c, need);
  const [one, at] = [oneOf(kind), need.by && where(need.by)];
  const provision = at
    ? text(`${at.ja}に${one.ja}があります。`, `There is ${one.en} ${at.en}.`)
    : text(`${one.ja}の記載がありません。`, `No ${APPURTENANCE_KINDS[kind].en} is given there.`);
  return {
    message: sentences(place, need.why !== 'level-run' && provision),
    working,
    remedy: () => remedyFor(c, kind, need),
  };
}
