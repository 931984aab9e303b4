import { fromSi, rounded } from '@pipeaudit/design';
import { AT_OUTFALL, type SwmmModel, type SwmmSpan } from '@pipeaudit/engine';
import { nameGiver, oneLine } from './names';
import { startingState } from './start';
import { type Storm, stormOf } from './storm';

type Row = readonly (string | number)[];

interface NamedSpan extends SwmmSpan {
  node: string;
  link: string;
  /** The node at the lower end. An outfall takes one link only, so each pipe gets its own. */
  outlet: string;
  /** A schematic position: the distance above the outfall, and a row for each branch. */
  x: number;
  y: number;
}

const BRANCH_SPACING = 30;
const START = Date.UTC(2000, 0, 1);

function named(spans: readonly SwmmSpan[]): NamedSpan[] {
  const [nodeName, linkName] = [nameGiver(), nameGiver()];
  const done: NamedSpan[] = [];
  let branches = 0;
  spans.forEach((span, index) => {
    const below = span.next === AT_OUTFALL ? undefined : done[span.next];
    done.push({
      ...span,
      node: nodeName(span.manhole.id),
      link: linkName(span.pipe.id),
      outlet: below?.node ?? nodeName(span.below.id),
      x: (below?.x ?? 0) - span.conduit.length,
      y: below?.feeders[0] === index ? below.y : BRANCH_SPACING * branches++,
    });
  });
  return done;
}

function section(name: string, header: string, rows: readonly Row[]): string {
  const line = (row: Row): string =>
    row
      .map((cell) => (typeof cell === 'number' ? String(rounded(cell, 8)) : cell).padEnd(12))
      .join(' ')
      .trimEnd();
  return [`[${name}]`, line(`;;${header}`.split(' ')), ...rows.map(line), ''].join('\r\n');
}

function clock(minutes: number): string {
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

function options({ end }: Storm): Row[] {
  const [year, month, day, hour] = new Date(START + end * 1000).toISOString().split(/[-T:]/);
  return [
    ['FLOW_UNITS', 'CMS'],
    ['FLOW_ROUTING', 'DYNWAVE'],
    ['LINK_OFFSETS', 'ELEVATION'],
    ['ALLOW_PONDING', 'NO'],
    ['START_DATE', '01/01/2000'],
    ['START_TIME', '00:00'],
    ['END_DATE', `${month}/${day}/${year}`],
    ['END_TIME', `${hour}:00`],
    ['REPORT_STEP', '00:01:00'],
    ['ROUTING_STEP', 0.5],
    ['VARIABLE_STEP', 0.75],
  ];
}

const seriesName = (inletTime: number): string => `storm-${rounded(inletTime / 60, 8)}min`;

/** Q = C·A × I/360 with A in ha: the series holds I, and the scale factor the rest. */
function inflow({ node, inflow, catchment }: NamedSpan): Row[] {
  if (!catchment) return inflow > 0 ? [[node, 'FLOW', '""', 'FLOW', 1, 1, inflow]] : [];
  const scale = fromSi(catchment.effectiveArea, 'ha') / 360;
  return [[node, 'FLOW', seriesName(catchment.inletTime), 'FLOW', 1, scale, inflow]];
}

/** Half of a manhole's f goes to the entry of its outgoing pipe, and half to the exit of each incoming one. */
function losses({ link, f, feeders, next }: NamedSpan, spans: readonly NamedSpan[]): Row {
  return [link, feeders.length > 0 ? f / 2 : f, next === AT_OUTFALL ? 0 : spans[next].f / 2, 0];
}

/** Keeps the workbook's id beside a name that had to change. */
function withId(id: string, row: Row): Row {
  return row[0] === id ? row : [...row, `; ${oneLine(id)}`];
}

/** The text of an EPA SWMM 5 input file. */
export function writeSwmm(model: SwmmModel, project: string | undefined, standard: string): string {
  const titles = [...(project ? [`Project: ${oneLine(project)}`] : []), `Standard: ${standard}`];
  const spans = named(model.spans);
  const last = spans.filter(({ next }) => next === AT_OUTFALL);
  const storm = stormOf(model);
  const start = startingState(model);
  const junctions = spans.map(({ manhole, node, floor, ground }, index) =>
    withId(manhole.id, [node, floor, ground - floor, start[index].depth, 0, 0]),
  );
  const outfalls = last.map(
    ({ below, outlet, conduit: { downstreamInvert }, outfallLevel: stage = -Infinity }) =>
      withId(below.id, [
        outlet,
        downstreamInvert,
        ...(stage > downstreamInvert ? ['FIXED', stage] : ['FREE']),
        'NO',
      ]),
  );
  const conduits = spans.map(({ pipe, link, node, outlet, conduit }, index) => {
    const { length, roughness, upstreamInvert, downstreamInvert } = conduit;
    return withId(pipe.id, [
      link,
      node,
      outlet,
      length,
      roughness,
      upstreamInvert,
      downstreamInvert,
      start[index].flow,
    ]);
  });
  const shapes = spans.map(({ link, conduit }) => [link, 'CIRCULAR', conduit.diameter, 0, 0, 0, 1]);
  const series = [...storm.series].flatMap(([inletTime, intensities]) =>
    intensities.map((intensity, minute) => [seriesName(inletTime), clock(minute), rounded(intensity, 3)]),
  );
  const positions = [
    ...spans.map(({ node, x, y }) => [node, x, y]),
    ...last.map(({ outlet, y }) => [outlet, 0, y]),
  ];
  return [
    ['[TITLE]', ...titles, ''].join('\r\n'),
    section('OPTIONS', 'Option Value', options(storm)),
    section('JUNCTIONS', 'Name Elevation MaxDepth InitDepth SurDepth Aponded', junctions),
    section('OUTFALLS', 'Name Elevation Type Stage Gated', outfalls),
    section('CONDUITS', 'Name From To Length Roughness InOffset OutOffset InitFlow', conduits),
    section('XSECTIONS', 'Link Shape Geom1 Geom2 Geom3 Geom4 Barrels', shapes),
    section(
      'LOSSES',
      'Link Kentry Kexit Kavg',
      spans.map((span) => losses(span, spans)),
    ),
    section('INFLOWS', 'Node Constituent Series Type Mfactor Sfactor Baseline', spans.flatMap(inflow)),
    section('TIMESERIES', 'Name Time mm/h', series),
    section('REPORT', 'Item Value', [
      ['NODES', 'ALL'],
      ['LINKS', 'ALL'],
    ]),
    section('COORDINATES', 'Node X Y', positions),
  ].join('\r\n');
}
