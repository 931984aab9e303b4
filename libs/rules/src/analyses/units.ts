import { type Analysis } from '@pipeaudit/audit/kit';
import { valueOf } from '@pipeaudit/design';
import { DisjointSets } from '@pipeaudit/engine';
import { graph } from './graph';

/** Where one unit meets one tank. Nodes and links are known by their indexes in the graph. */
export interface Port {
  tank: number;
  unit: Unit;
  links: number[];
}

/** A hydraulic unit (水理ユニット): links that are joined without passing a tank or a closed pipe or valve. */
export interface Unit {
  links: number[];
  /** Its nodes, less the tanks. */
  junctions: number[];
  ports: Port[];
}

export interface Units {
  all: Unit[];
  /** The unit of each link. A closed one is in none. */
  ofLink: (Unit | undefined)[];
  /** The unit of each node. A tank is in none: it has ports. */
  ofJunction: (Unit | undefined)[];
  portsAt: ReadonlyMap<number, Port[]>;
}

export const units: Analysis<Units> = (c) => {
  const { links, pipes, rows } = c.use(graph);
  const isTank = c.each(c.design.nodes, (node) => c.readable(node, 'fixedHead').fixedHead !== undefined);
  c.each(pipes, (pipe) => c.readable(pipe, 'status'));
  const isClosed = rows.map((row) => valueOf(row, 'status') === 'closed');
  const joined = new DisjointSets(links.length + isTank.length);
  links.forEach(({ from, to }, k) => {
    for (const i of [from, to]) if (!isClosed[k] && !isTank[i]) joined.join(k, links.length + i);
  });

  const byRoot = new Map<number, Unit>();
  const ofLink = links.map((_, k) => {
    if (isClosed[k]) return undefined;
    const root = joined.find(k);
    const unit = byRoot.get(root) ?? { links: [], junctions: [], ports: [] };
    byRoot.set(root, unit);
    unit.links.push(k);
    return unit;
  });
  const ofJunction = isTank.map((_, i) => byRoot.get(joined.find(links.length + i)));
  ofJunction.forEach((unit, i) => unit?.junctions.push(i));

  const portsAt = new Map<number, Port[]>();
  for (const unit of byRoot.values()) {
    for (const k of unit.links) {
      for (const tank of [links[k].from, links[k].to].filter((i) => isTank[i])) {
        const ports = portsAt.get(tank) ?? [];
        portsAt.set(tank, ports);
        if (ports.at(-1)?.unit !== unit) {
          ports.push({ tank, unit, links: [] });
          unit.ports.push(ports.at(-1)!);
        }
        ports.at(-1)!.links.push(k);
      }
    }
  }
  return { all: [...byRoot.values()], ofLink, ofJunction, portsAt };
};
