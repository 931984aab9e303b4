import { type Calculation, type Finding, type Status, STATUSES, type SubjectType } from '@pipeaudit/audit';
import { type Context, mm, type ReportSection } from '@pipeaudit/audit/kit';
import { type Lang, type Node, type Pipe, type Text, text } from '@pipeaudit/design';
import { asSubmitted } from '../analyses/as-submitted';
import { byStandard } from '../analyses/by-standard';
import { type Solution } from '../analyses/solution';
import { velocityHeadAt } from '../analyses/stated-results';
import { type Cell, type Column, tableOf } from './table';

const whose = (quantity: Text, side: Text): Text =>
  text(`${quantity.ja}（${side.ja}）`, `${quantity.en} (${side.en})`);
const [THEIRS, OURS, STANDARD] = [
  text('設計者', 'designer'),
  text('検算', 'recalculated'),
  text('基準', 'by standard'),
];

const NOTE = text(
  '「検算」は設計者の流速係数・管径・割増係数・公式による値、「基準」は基準が認める値による計算で、合否は後者で判定します。',
  '"Recalculated" uses the designer\'s own C, diameters, loss factor and formula. "By standard" uses what the standard allows, and decides compliance.',
);

/** Each subject's worst finding on its arithmetic. */
function statusesOf(findings: readonly Finding[], type: SubjectType): Map<string, Status> {
  const worst = new Map<string, Status>();
  for (const { subjectType, subject, status } of findings) {
    if (subjectType !== type) continue;
    if (STATUSES.indexOf(status) < STATUSES.indexOf(worst.get(subject) ?? 'not-applicable'))
      worst.set(subject, status);
  }
  return worst;
}

/** A column with nothing in it is left out. */
function comparisonTable<Item extends { id: string }>(
  id: string,
  title: Text,
  rows: readonly Item[],
  columns: readonly Column<Item>[],
  statuses: Map<string, Status>,
  lang: Lang,
): Calculation {
  return tableOf(lang, {
    id,
    sheet: title,
    title,
    notes: [NOTE],
    rows,
    columns: columns.filter(([, cell]) => rows.some((row) => cell(row) !== undefined)),
    status: (row) => statuses.get(row.id),
  });
}

function nodeColumns(c: Context, ours?: Solution, standard?: Solution): Column<Node>[] {
  const head = text('動水位', 'Head');
  const theirHead = (node: Node): number | undefined => node.head ?? node.energyLevel;
  const ourHead = (node: Node): number | undefined =>
    ours && ours.head(node) - (node.head === undefined ? 0 : velocityHeadAt(c, ours, node));
  const difference = (a?: number, b?: number): Cell =>
    a === undefined || b === undefined ? undefined : a - b;
  const aboveGround = (node: Node): Cell => difference(standard?.head(node), node.groundLevel);
  return [
    [text('節点', 'Node'), (node) => node.id],
    [text('地盤高', 'Ground level'), (node) => node.groundLevel, 'm', 3],
    [text('管中心高', 'Pipe centre'), (node) => node.centreLevel, 'm', 3],
    [text('流出量', 'Demand'), (node) => node.demand, 'm3/s', 4],
    [whose(head, THEIRS), theirHead, 'm', 3],
    [whose(head, OURS), ourHead, 'm', 3],
    [text('差', 'Difference'), (node) => difference(theirHead(node), ourHead(node)), 'm', 3],
    [whose(head, STANDARD), (node) => standard?.head(node), 'm', 3],
    [whose(text('地盤高からの水頭', 'Head above ground'), STANDARD), aboveGround, 'm', 3],
  ];
}

function pipeColumns(ours?: Solution, standard?: Solution): Column<Pipe>[] {
  const [flow, velocity, loss] = [text('流量', 'Flow'), text('流速', 'Velocity'), text('損失水頭', 'Loss')];
  const inputs = (side: Text, solution?: Solution): Column<Pipe>[] => [
    [whose(text('D', 'D'), side), (pipe) => solution && mm(solution.modelOf(pipe).diameter), 'mm', 1],
    [whose(text('C', 'C'), side), (pipe) => solution?.modelOf(pipe).c || undefined, undefined, 0],
  ];
  const ourLoss = (pipe: Pipe): Cell =>
    pipe.headLoss === undefined && pipe.frictionLoss !== undefined ? ours?.friction(pipe) : ours?.loss(pipe);
  return [
    [text('管路', 'Pipe'), (pipe) => pipe.id],
    [text('始点', 'From'), (pipe) => pipe.from],
    [text('終点', 'To'), (pipe) => pipe.to],
    [text('管長', 'Length'), (pipe) => pipe.length, 'm', 1],
    ...inputs(OURS, ours),
    [whose(flow, THEIRS), (pipe) => pipe.flow, 'm3/s', 4],
    [whose(flow, OURS), (pipe) => ours?.flow(pipe), 'm3/s', 4],
    [whose(velocity, THEIRS), (pipe) => pipe.velocity, 'm/s', 3],
    [whose(velocity, OURS), (pipe) => ours?.speed(pipe), 'm/s', 3],
    [whose(loss, THEIRS), (pipe) => pipe.headLoss ?? pipe.frictionLoss, 'm', 3],
    [whose(loss, OURS), ourLoss, 'm', 3],
    ...inputs(STANDARD, standard),
    [whose(velocity, STANDARD), (pipe) => standard?.speed(pipe), 'm/s', 3],
    [whose(loss, STANDARD), (pipe) => standard?.loss(pipe), 'm', 3],
  ];
}

/** The recalculation beside the designer's numbers. */
export const recalculation: ReportSection = {
  rule: 'calc.head',
  shows: (rule) => rule.startsWith('calc.'),
  build(c, lang, findings) {
    const ours = c.attempt(() => c.use(asSubmitted));
    const standard = c.attempt(() => c.use(byStandard, undefined));
    if (!ours && !standard) return {};
    const { nodes } = c.design;
    const { degree, pipes } = (ours ?? standard)!.graph;
    const linked = nodes.filter((_, i) => degree[i] > 0);
    return {
      calculations: [
        comparisonTable(
          'recalculation-nodes',
          text('検算（節点）', 'Recalculation, nodes'),
          linked,
          nodeColumns(c, ours, standard),
          statusesOf(findings, 'node'),
          lang,
        ),
        comparisonTable(
          'recalculation-pipes',
          text('検算（管路）', 'Recalculation, pipes'),
          pipes,
          pipeColumns(ours, standard),
          statusesOf(findings, 'pipe'),
          lang,
        ),
      ],
    };
  },
};
