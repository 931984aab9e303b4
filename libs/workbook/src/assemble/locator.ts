import { grouped, tidy } from '@pipeaudit/design';
import { type Entry, numberIn } from '../layout/entry';
import { type Context } from '../layout/field';
import { foldId } from '../words/fold';
import { type Item } from './item';
import { type StationLine } from './lines';
import { type Items } from './nodes';

/** A node, or a place along a pipe, in m from its start. */
export interface Spot {
  node?: string;
  pipe?: string;
  offset?: number;
}

/** A station such as No.3+20: its number, and the metres past it. SP=120.5 is number 120.5, at a pitch of 1 m. */
type Position = [number: number, plus: number];

interface Reach {
  pipe: Item;
  line?: StationLine;
  from?: Position;
  to?: Position;
  /** The running distance (追加距離) at its end. */
  chainage?: number;
}

/** In m. Stations are given to the centimetre at best. */
const SAME_PLACE = 0.005;

const idOf = (item: Item, key = 'id'): string => String(item.value(key));
const lengthOf = (pipe: Item): number => pipe.number('length') ?? pipe.number('distance') ?? NaN;
/** Stations are measured on the plan, and not along the slope. */
const planLengthOf = (pipe: Item): number => pipe.number('distance') ?? lengthOf(pipe);

function positionOf(name: string): Position | undefined {
  const [, number, plus = 0] =
    /(?:no|sta|sp)[.=]*(\d+(?:\.\d+)?)(?:\+(\d+(?:\.\d+)?))?/i.exec(foldId(name)) ?? [];
  return number === undefined ? undefined : [Number(number), Number(plus)];
}

/** The metres from a reach's start to a position. The reach's own length gives the pitch of the stations. */
function metresTo([number, plus]: Position, { pipe, from, to }: Reach): number {
  const length = planLengthOf(pipe);
  if (from?.[0] === number) return plus - from[1];
  if (to?.[0] === number) return length - (to[1] - plus);
  if (!from || !to) return NaN;
  const pitch = (length - (to[1] - from[1])) / (to[0] - from[0]);
  return (number - from[0]) * pitch + plus - from[1];
}

function spotOn(pipe: Item, metres: number): Spot | [] {
  const length = planLengthOf(pipe);
  if (Math.abs(metres) <= SAME_PLACE) return { node: idOf(pipe, 'from') };
  if (Math.abs(metres - length) <= SAME_PLACE) return { node: idOf(pipe, 'to') };
  return metres > 0 && metres < length
    ? { pipe: idOf(pipe), offset: tidy((metres / length) * lengthOf(pipe)) }
    : [];
}

/** Finds the places on the network that a firm's words mean. A place that two lines could hold is not found. */
export class Locator {
  private readonly reaches: Reach[];
  private readonly nodes: Map<string, Item[]>;
  private readonly pipes: Map<string, Item[]>;
  private readonly lineOf = new Map<Item | Entry, StationLine>();

  constructor(
    items: Items,
    private readonly lines: readonly StationLine[],
    private readonly context: Context,
  ) {
    const chainages = new Map<Item, number>();
    // A branch counts its own stations, whatever its junction is called on the main line.
    const starts = new Map<Item, string>();
    for (const line of lines) {
      let [chainage, before] = [0, ''];
      for (const { node, pipe, entries } of line.stations) {
        chainage = (entries[0] && numberIn(entries[0], 'chainage')) ?? chainage + (planLengthOf(pipe) || 0);
        chainages.set(pipe, chainage);
        starts.set(pipe, before);
        before = idOf(node, 'station');
        for (const part of [pipe, node, ...entries]) this.lineOf.set(part, line);
      }
    }
    const byName = (rows: Item[]): Map<string, Item[]> =>
      grouped(rows, (row) => foldId(this.lineOf.has(row) ? idOf(row).replace(/^.*:/, '') : idOf(row)));
    [this.nodes, this.pipes] = [byName(items.nodes), byName(items.pipes)];
    this.reaches = items.pipes
      .filter((pipe) => pipe.has('from') && pipe.has('to'))
      .map((pipe) => {
        const [line, from, to] = [this.lineOf.get(pipe), idOf(pipe, 'from'), idOf(pipe, 'to')];
        return {
          pipe,
          line,
          from: positionOf(starts.get(pipe) ?? from),
          to: positionOf(to),
          chainage: chainages.get(pipe),
        };
      });
  }

  lineNamed(name: unknown): StationLine | undefined {
    return this.lines.find((line) => foldId(line.name ?? line.tab) === foldId(String(name)));
  }

  lineWith(entry: Entry): StationLine | undefined {
    return this.lineOf.get(entry);
  }

  /** A pipe's id, as the design spells it. */
  pipe(name: string, line?: StationLine): string | undefined {
    return this.named(this.pipes, name, line);
  }

  station(name: string, line?: StationLine): Spot | undefined {
    const node = this.named(this.nodes, name, line);
    if (node !== undefined) return { node };
    const position = positionOf(name);
    return position && this.only(line, (reach) => spotOn(reach.pipe, metresTo(position, reach)));
  }

  chainage(metres: number, line?: StationLine): Spot | undefined {
    return this.only(line, ({ pipe, chainage = NaN }) =>
      spotOn(pipe, planLengthOf(pipe) - (chainage - metres)),
    );
  }

  /** So many metres downstream of a node, or upstream if negative. */
  shifted(node: string, metres: number, line?: StationLine): Spot | undefined {
    return this.only(line, ({ pipe }) =>
      idOf(pipe, metres < 0 ? 'to' : 'from') === node
        ? spotOn(pipe, metres < 0 ? planLengthOf(pipe) + metres : metres)
        : [],
    );
  }

  private named(byName: Map<string, Item[]>, name: string, line?: StationLine): string | undefined {
    const found = (byName.get(foldId(name)) ?? []).filter((item) => !line || this.lineOf.get(item) === line);
    return found.length === 1 ? idOf(found[0]) : undefined;
  }

  private only(line: StationLine | undefined, find: (reach: Reach) => Spot | []): Spot | undefined {
    this.context.cells.spend(this.reaches.length / 100);
    const found = this.reaches.flatMap((reach) => (!line || reach.line === line ? find(reach) : []));
    return new Set(found.map((spot) => JSON.stringify(spot))).size === 1 ? found[0] : undefined;
  }
}
