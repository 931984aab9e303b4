import { foldId } from '../words/fold';
import { type Station, type StationLine } from './lines';

/** Beyond this many pairs of a line and a station, lines are not compared. No real submission comes near it. */
const MOST_PAIRS = 1_000_000;

const textOf = ({ node, pipe }: Station): string =>
  foldId(
    `${node.value('station')} ${node.value('remark') ?? ''} ${pipe.value('remark') ?? ''}`.replaceAll(
      ' ',
      '|',
    ),
  );

/** Whether a text names something. No.1 is not named by No.12 or No.1+20, nor 1号支線 by 11号支線. */
function mentions(text: string, name: string): boolean {
  const wanted = name.replace(/(\+\d+)\.0+$/, '$1');
  for (let at = text.indexOf(wanted); at >= 0 && wanted.length > 1; at = text.indexOf(wanted, at + 1)) {
    const after = text.slice(at + wanted.length).replace(/^\.0+(?!\d)/, '');
    if (!/^([\d+]|\.\d)/.test(after) && !(/\d/.test(text[at - 1] ?? '') && /^\d/.test(wanted))) return true;
  }
  return false;
}

const levelOf = ({ node }: Station): number | undefined => node.number('energyLevel') ?? node.number('head');

/** The level at a line's start: on its first row, or above it by that row's loss. */
function startLevel([first]: Station[]): number {
  const loss = first.pipe.number('headLoss') ?? first.pipe.number('frictionLoss') ?? 0;
  return (levelOf(first) ?? NaN) + loss;
}

export const beginsWithReach = ({ stations: [{ pipe }] }: StationLine): boolean =>
  Boolean(pipe.number('length') ?? pipe.number('distance'));

/**
 * Scores the evidence that a branch leaves a line at this station. Matching words count more than matching numbers.
 */
function evidence(branch: StationLine, said: string, trunk: StationLine, station: Station): number {
  const [first] = branch.stations;
  const [id, name] = [foldId(String(station.node.value('station'))), foldId(branch.name ?? branch.tab)];
  const isOwnRow = !beginsWithReach(branch);
  const [ground, own] = [station, first].map(
    ({ node }) => node.number('groundLevel') ?? node.number('centreLevel'),
  );
  const isSameId = isOwnRow && id === foldId(String(first.node.value('station')));
  const isNamed =
    !isSameId &&
    mentions(said, id) &&
    (!branch.byId.has(id) || mentions(said, foldId(trunk.name ?? trunk.tab) + id));
  const byGround = !isOwnRow || ground === undefined || own === undefined ? 0 : ground === own ? 2 : -2;
  return (
    (isNamed ? 3 + Number(mentions(said, foldId(trunk.name ?? trunk.tab))) : 0) +
    (name !== foldId(trunk.name ?? trunk.tab) && mentions(textOf(station), name) ? 4 : 0) +
    (isSameId ? 3 : 0) +
    byGround +
    (Math.abs((levelOf(station) ?? NaN) - startLevel(branch.stations)) < 0.0011 ? 2 : 0)
  );
}

/** For each line that leaves another, the station where it does. `titlesOf` gives the text above a line. */
export function findBranches(
  lines: readonly StationLine[],
  titlesOf: (line: StationLine) => string[],
): Map<StationLine, Station> {
  const joins = new Map<StationLine, Station>();
  const trunks = new Map<StationLine, StationLine>();
  if (lines.length * lines.reduce((sum, { stations }) => sum + stations.length, 0) > MOST_PAIRS) return joins;
  for (const branch of lines) {
    const said = [textOf(branch.stations[0]), ...titlesOf(branch).map(foldId)].join('|');
    const isBelow = (line?: StationLine): boolean =>
      line !== undefined && (line === branch || isBelow(trunks.get(line)));
    const options = lines
      .filter((trunk) => !isBelow(trunk))
      .flatMap((trunk) =>
        trunk.stations
          .slice(beginsWithReach(trunk) ? 0 : 1)
          .map((station) => ({ trunk, station, score: evidence(branch, said, trunk, station) })),
      )
      .sort((a, b) => b.score - a.score);
    const [best, next] = options;
    if (!best || best.score < 2 || best.score === next?.score) continue;
    joins.set(branch, best.station);
    trunks.set(branch, best.trunk);
  }
  return joins;
}
