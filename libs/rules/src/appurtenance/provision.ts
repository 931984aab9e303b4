// What the three rules share: each compares one kind of appurtenance with the places that need it.
import { type Context, notApplicable, NotChecked, type Outcome, type Rule } from '@pipeaudit/audit/kit';
import { type Subject, wholeDesign } from '@pipeaudit/audit/kit';
import { APPURTENANCE_KINDS, type Design, type Node, text } from '@pipeaudit/design';
import { isSomewhere, type Need, type NeededKind } from '../analyses/appurtenances/need';
import { needsByNode } from '../analyses/appurtenances/needs';
import { type Appurtenance, places } from '../analyses/appurtenances/places';
import { profile } from '../analyses/appurtenances/profile';
import { SPACING } from '../analyses/appurtenances/stretches';
import { isDemanded, isUnlisted, unlistedOutcome } from './unlisted';
import { explainNeed } from './wording';

/** A node, or as undefined the whole design. */
export type Site = Node | undefined;

const MOST_CELLS = 12;
const BY_GROUND = text(
  '管中心高が不明のため、凸部・凹部は地盤高から求めました。',
  'With pipe centre levels unknown, summits and low points are found from the ground levels.',
);
const SOMEWHERE = text(
  '管路上の位置が未記入の附帯施設は、その管路の必要な位置にあるものとしました。',
  'An appurtenance with no distance along its pipe is taken to stand where that pipe needs it.',
);
const NOT_COMPARED = notApplicable(
  text(
    '標高又は管路の接続が不明のため、附帯施設の位置を照合していない箇所があります。',
    'Some levels or connections are unknown, so not every place was compared with the appurtenances.',
  ),
);

/** A row whose kind is unusable could be of any kind. */
function unplacedOf(c: Context, kind: NeededKind): Appurtenance[] {
  return c.use(places).unplaced.filter((row) => (row.kind ?? kind) === kind);
}

function unplacedWords(
  kind: NeededKind,
  rows: readonly Appurtenance[],
): Required<Pick<NotChecked, 'reason' | 'remedy' | 'cells'>> {
  const { ja, en } = APPURTENANCE_KINDS[kind];
  return {
    reason: text(
      `管路上の位置を特定できない${ja}が ${rows.length} か所あり、照合に含めていません。`,
      `The place of ${rows.length} ${en}${rows.length > 1 ? 's' : ''} was not found on the network, and was not compared.`,
    ),
    remedy: text(
      '節点番号（測点）、又は管路番号と管長以内の距離を記入してください。',
      'Give a node or a station, or a pipe and a distance within its length.',
    ),
    cells: rows.slice(0, MOST_CELLS).map((row) => {
      const key =
        row.source.bad?.[0] ?? (['offset', 'node', 'pipe'] as const).find((one) => row[one] !== undefined);
      return row.source.cells[key ?? 'kind'];
    }),
  };
}

function ofDesign(c: Context, kind: NeededKind): Outcome | undefined {
  const needs = c.use(needsByNode, kind);
  const lacking = kind === 'valve' ? undefined : c.use(profile).lacking;
  const unplaced = unplacedOf(c, kind);
  if (lacking && isDemanded(c, kind)) throw lacking;
  if (isUnlisted(c.design)) return unlistedOutcome(c, kind);
  if (unplaced.length > 0) {
    const { reason, remedy, cells } = unplacedWords(kind, unplaced);
    if (isDemanded(c, kind)) throw new NotChecked({ reason, remedy, cells });
    return { status: 'advisory', cells, explain: () => ({ message: reason, remedy }) };
  }
  if (lacking && !c.use(profile).isGround) return NOT_COMPARED;
  if (needs.size > 0) return undefined;
  const { ja, en } = APPURTENANCE_KINDS[kind];
  return notApplicable(
    text(`${ja}を必要とする箇所はありません。`, `No place on the network calls for any ${en}.`),
  );
}

/** Declares what the answer takes for granted. Under a demand, nothing may be taken for granted. */
function settleDoubts(c: Context, kind: NeededKind, { by, isMet }: Need): void {
  const { isGround, lacking } = kind === 'valve' ? { isGround: false, lacking: undefined } : c.use(profile);
  const isVague = by !== undefined && isSomewhere(by);
  if (isGround) c.assume(BY_GROUND);
  if (isVague) c.assume(SOMEWHERE);
  if (!isDemanded(c, kind)) return;
  if (isGround) throw lacking!;
  if (isVague)
    throw new NotChecked({
      reason: text(
        '附帯施設のある管路は分かりますが、管路上の位置が不明です。',
        'The pipe of the appurtenance is known, but not its place on that pipe.',
      ),
      remedy: text(
        '節点番号、又は管路の始点からの距離を記入してください。',
        'Give its node, or its distance from the start of the pipe.',
      ),
      cells: [by.row.source.cells.offset ?? by.row.source.cells.pipe],
    });
  const unplaced = isMet ? [] : unplacedOf(c, kind);
  if (unplaced.length > 0) throw new NotChecked(unplacedWords(kind, unplaced));
}

function atNode(c: Context, kind: NeededKind, node: Node): Outcome | undefined {
  // Whatever stops the analysis is reported once, for the design.
  const need = c.otherwise(
    () => c.use(needsByNode, kind).get(node),
    () => undefined,
  );
  if (!need) return undefined;
  settleDoubts(c, kind, need);
  const { id, centreLevel, groundLevel } = node.source.cells;
  const level = node.centreLevel === undefined ? groundLevel : centreLevel;
  return {
    status: need.isMet ? 'pass' : isDemanded(c, kind) ? 'fail' : 'advisory',
    ...(need.why === 'level-run' && { value: need.measure, limit: c.read(SPACING), bound: 'max', unit: 'm' }),
    cells: [id, kind === 'valve' ? undefined : level, need.by?.row.source.cells.kind],
    explain: () => explainNeed(c, kind, need),
  };
}

function subjects(design: Design): Subject<Site>[] {
  const nodes = isUnlisted(design) ? [] : design.nodes;
  return [...wholeDesign(), ...nodes.map((item): Subject<Site> => ({ type: 'node', id: item.id, item }))];
}

/** Advice is never `not-checked`, which would make the verdict incomplete. */
export function provisionOf(kind: NeededKind): Pick<Rule<Site>, 'subjects' | 'evaluate'> {
  return {
    subjects,
    evaluate(node, c) {
      if (node) return atNode(c, kind, node);
      if (isDemanded(c, kind)) return ofDesign(c, kind);
      return c.otherwise(
        () => ofDesign(c, kind),
        () => (isUnlisted(c.design) ? undefined : NOT_COMPARED),
      );
    },
  };
}
