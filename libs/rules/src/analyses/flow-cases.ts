import { type Context, NotChecked, type Subject } from '@pipeaudit/audit/kit';
import { type Design, type Node, type RowIn, text } from '@pipeaudit/design';
import { brokenNetwork, nodeAt } from './graph';

/** The name of a case on the flow cases sheet. Undefined is the design flow. */
export type CaseName = string | undefined;

export interface InCase<Item> {
  of: Item;
  flowCase: CaseName;
}

const isFire = (row: RowIn<'flowCases'>): boolean => row.kind === 'fire' || row.fireFlow !== undefined;

/** The design flow, then each named case. Only the pressure's sign is checked while fighting a fire. */
export function caseNames(design: Design, fire: 'with-fire' | 'without-fire'): CaseName[] {
  const names = new Set(design.flowCases.map(({ name }) => name));
  if (fire === 'without-fire') for (const row of design.flowCases) if (isFire(row)) names.delete(row.name);
  return [undefined, ...names];
}

export function inEachCase<Item>(
  subjects: readonly Subject<Item>[],
  names: readonly CaseName[],
): Subject<InCase<Item>>[] {
  return names.flatMap((flowCase) =>
    subjects.map((subject) => ({ ...subject, case: flowCase, item: { of: subject.item, flowCase } })),
  );
}

export interface CaseChanges {
  demandOf(node: Node, designDemand: number): number;
  levelOf(node: Node): number | undefined;
}

export function changesOf(c: Context, name: CaseName): CaseChanges {
  const lost =
    name === undefined ? undefined : c.design.problems.find(({ lostRowOf }) => lostRowOf === 'flowCases');
  if (lost) throw brokenNetwork(lost.cells);
  let factorOfAll = 1;
  const byNode = new Map<
    string,
    { factor?: number; demand?: number; fireFlow: number; fixedHead?: number }
  >();
  const rows = c.design.flowCases.filter((row) => row.name === name);
  c.each(rows, (row) => {
    const [factor, demand, fireFlow, fixedHead] = (
      ['factor', 'demand', 'fireFlow', 'fixedHead'] as const
    ).map((key) => c.given(row, key));
    // Without a fire flow, only the kind tells whether the case is a fire, in which fewer rules apply.
    if (fireFlow === undefined) c.readable(row, 'kind');
    const local = (demand ?? fireFlow ?? fixedHead) !== undefined;
    if (!local && factor === undefined) throw c.missing(row, row.kind === 'fire' ? 'fireFlow' : 'factor');
    if (!local && c.given(row, 'node') === undefined) {
      factorOfAll = factor!;
      return;
    }
    const node = nodeAt(c, row, 'node');
    if (fixedHead !== undefined && c.given(node, 'fixedHead') === undefined) throw notATank(row);
    const earlier = byNode.get(node.id);
    byNode.set(node.id, {
      factor: factor ?? earlier?.factor,
      demand: demand ?? earlier?.demand,
      fireFlow: (fireFlow ?? 0) + (earlier?.fireFlow ?? 0),
      fixedHead: fixedHead ?? earlier?.fixedHead,
    });
  });
  return {
    demandOf: (node, designDemand) => {
      const {
        factor = factorOfAll,
        demand = designDemand * factor,
        fireFlow = 0,
      } = byNode.get(node.id) ?? {};
      return demand + fireFlow;
    },
    levelOf: (node) => byNode.get(node.id)?.fixedHead,
  };
}

function notATank(row: RowIn<'flowCases'>): NotChecked {
  return new NotChecked({
    reason: text(
      '流量ケースが、水槽でない節点の固定水位を指定しています。',
      'The flow case sets the fixed head of a node that is not a tank.',
    ),
    remedy: text(
      '節点番号を修正するか、節点シートに固定水位を記入してください。',
      'Correct the node, or give it a fixed head on the nodes sheet.',
    ),
    cells: [row.source.cells.fixedHead],
  });
}
