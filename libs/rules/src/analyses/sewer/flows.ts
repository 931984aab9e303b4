import { type Analysis, type Context, isBlank, type NotChecked } from '@pipeaudit/audit/kit';
import { type Node, type Row, text } from '@pipeaudit/design';
import { type Conduit, type Feed, type PeakFlow, peakFlows, type RainfallFormula } from '@pipeaudit/engine';
import { conduitOf } from './conduit';
import { ifKnown, type Known, known, obstacleTo, sure } from './known';
import { RAINFALL } from './parameters';
import { sewerTree, type Span } from './tree';

export type Intake = Pick<Feed, 'inflow' | 'catchment'>;

/** Each list follows the tree's spans. */
export interface SewerFlows {
  conduits: Known<Conduit>[];
  intakes: Known<Intake>[];
  peaks: Known<PeakFlow>[];
  /** Where any manhole has a drainage area. */
  rainfall?: RainfallFormula;
}

const NO_INFLOW = text(
  '流入量と排水面積がともに空欄の途中のマンホールは、新たな流入がないものとしました。',
  'Nothing more is taken to enter at a manhole along the line that has neither an inflow nor a drainage area.',
);

const DISTRICT_WIDE = {
  runoffCoefficient: 'defaultRunoffCoefficient',
  inletTime: 'defaultInletTime',
} as const;

function ownOrDistrict(c: Context, node: Node, key: keyof typeof DISTRICT_WIDE): number {
  const value = c.given(node, key) ?? c.given(c.design.conditions, DISTRICT_WIDE[key]);
  if (value === undefined) throw c.missing(node, key);
  return value;
}

function rainfallFormula(c: Context): RainfallFormula {
  return c.read(RAINFALL(c.need(c.design.conditions, 'rainfall').rainfall));
}

const FOUL = text(
  '雨水に関する欄がなく、どの排水面積にも流入量が記入された表は、汚水の流量表とみなしました。排水面積から雨水量は加えていません。',
  "A table that gives an inflow for every drainage area, and has no column about rain, is taken as a foul sewer's. Its areas add no runoff.",
);

/** A foul sewer's table works out each inflow from an area. It has no place for anything about rain. */
const isFoulSewer: Analysis<boolean> = (c) => {
  const { conditions, nodes } = c.design;
  const lacks = (row: Row, keys: string[]): boolean =>
    keys.every((key) => isBlank(row, key) && !(key in row.source.cells));
  const pairsAreaWithInflow = (node: Node): boolean => {
    const { drainageArea, inflow } = c.readable(node, 'drainageArea', 'inflow');
    return drainageArea ? inflow !== undefined : !inflow;
  };
  return (
    lacks(conditions, ['rainfall', ...Object.values(DISTRICT_WIDE)]) &&
    nodes.every((node) => lacks(node, Object.keys(DISTRICT_WIDE))) &&
    nodes.every(pairsAreaWithInflow)
  );
};

function intakeOf(c: Context, { manhole, feeders }: Span, rainfall: () => RainfallFormula): Intake {
  const [inflow, area] = [c.given(manhole, 'inflow'), c.given(manhole, 'drainageArea')];
  if (inflow === undefined && area === undefined) {
    if (feeders.length === 0) throw c.missing(manhole, 'inflow');
    c.assume(NO_INFLOW, manhole, 'inflow');
  }
  if (!area) return { inflow: inflow ?? 0 };
  if (inflow !== undefined && c.use(isFoulSewer)) {
    c.assume(FOUL, manhole, 'drainageArea');
    return { inflow };
  }
  const [coefficient, inletTime] = c.all(
    () => ownOrDistrict(c, manhole, 'runoffCoefficient'),
    () => ownOrDistrict(c, manhole, 'inletTime'),
    rainfall,
  );
  return { inflow: inflow ?? 0, catchment: { effectiveArea: coefficient * area, inletTime } };
}

export const sewerFlows: Analysis<SewerFlows> = (c) => {
  const { spans } = c.use(sewerTree);
  let formula: Known<RainfallFormula> | undefined;
  const rain = (): RainfallFormula => sure((formula ??= known(() => rainfallFormula(c))));
  const conduits = spans.map(({ pipe }) => known(() => conduitOf(c, pipe)));
  const intakes = spans.map((span) => known(() => intakeOf(c, span, rain)));

  // A flow needs every inflow above it, and the pipes that runoff has passed through, for its time.
  const obstacles = new Array<NotChecked | undefined>(spans.length);
  const carriesRunoff = intakes.map((intake) => ifKnown(intake)?.catchment !== undefined);
  for (let index = spans.length - 1; index >= 0; index--) {
    const { feeders } = spans[index];
    const timed = feeders.filter((feeder) => carriesRunoff[feeder]);
    carriesRunoff[index] ||= timed.length > 0;
    obstacles[index] = obstacleTo([
      intakes[index],
      ...feeders.map((feeder) => obstacles[feeder]),
      ...timed.map((feeder) => conduits[feeder]),
    ]);
  }
  const feeds = spans.map(({ next }, index) =>
    obstacles[index] ? undefined : { next, ...sure(intakes[index]), conduit: ifKnown(conduits[index]) },
  );
  const rainfall = ifKnown(formula);
  const peaks = peakFlows(feeds, rainfall).map((peak, index) => peak ?? obstacles[index]!);
  return { conduits, intakes, peaks, rainfall };
};
