import { type Calculation, type Finding, type Status, STATUSES, type SubjectType } from '@pipeaudit/audit';
import { type Context, mm, type ReportSection } from '@pipeaudit/audit/kit';
import { inLang, type Lang, type Node, type Pipe, type Text, text } from '@pipeaudit/design';
import { asSubmitted } from '../analyses/as-submitted';
import { byStandard } from '../analyses/by-standard';
import { type Solution } from '../analyses/solution';
import { velocityHeadAt } from '../calc/head';

type Cell = string | number | undefined;

interface Column<Item> {
  header: Text | string;
  unit?: string;
  decimals?: number;
  of(item: Item): Cell;
}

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
function tableOf<Item extends { id: string }>(
  id: string,
  title: Text,
  items: readonly Item[],
  all: readonly Column<Item>[],
  statuses: Map<string, Status>,
  lang: Lang,
): Calculation {
  const columns = all.filter((column) => items.some((item) => column.of(item) !== undefined));
  return {
    id,
    sheet: title[lang],
    title: title[lang],
    notes: [NOTE[lang]],
    columns: columns.map(({ header, unit, decimals }) => ({ header: inLang(header, lang), unit, decimals })),
    rows: items.map((item) => ({
      cells: columns.map((column) => column.of(item) ?? null),
      status: statuses.get(item.id),
    })),
  };
}

function nodeColumns(c: Context, ours?: Solution, standard?: Solution): Column<Node>[] {
  const level = { unit: 'm', decimals: 3 };
  const head = text('動水位', 'Head');
  const theirHead = (node: Node): number | undefined => node.head ?? node.energyLevel;
  const ourHead = (node: Node): number | undefined =>
    ours && ours.head(node) - (node.head === undefined ? 0 : velocityHeadAt(c, ours, node));
  const difference = (a?: number, b?: number): Cell =>
    a === undefined || b === undefined ? undefined : a - b;
  return [
    { header: text('節点', 'Node'), of: (node) => node.id },
    { header: text('地盤高', 'Ground level'), ...level, of: (node) => node.groundLevel },
    { header: text('管中心高', 'Pipe centre'), ...level, of: (node) => node.centreLevel },
    { header: text('流出量', 'Demand'), unit: 'm3/s', decimals: 4, of: (node) => node.demand },
    { header: whose(head, THEIRS), ...level, of: theirHead },
    { header: whose(head, OURS), ...level, of: ourHead },
    { header: text('差', 'Difference'), ...level, of: (node) => difference(theirHead(node), ourHead(node)) },
    { header: whose(head, STANDARD), ...level, of: (node) => standard?.head(node) },
    {
      header: whose(text('地盤高からの水頭', 'Head above ground'), STANDARD),
      ...level,
      of: (node) => difference(standard?.head(node), node.groundLevel),
    },
  ];
}

function pipeColumns(ours?: Solution, standard?: Solution): Column<Pipe>[] {
  const [flow, velocity, loss] = [text('流量', 'Flow'), text('流速', 'Velocity'), text('損失水頭', 'Loss')];
  const q = { unit: 'm3/s', decimals: 4 };
  const v = { unit: 'm/s', decimals: 3 };
  const h = { unit: 'm', decimals: 3 };
  const d = { unit: 'mm', decimals: 1 };
  return [
    { header: text('管路', 'Pipe'), of: (pipe) => pipe.id },
    { header: text('始点', 'From'), of: (pipe) => pipe.from },
    { header: text('終点', 'To'), of: (pipe) => pipe.to },
    { header: text('管長', 'Length'), unit: 'm', decimals: 1, of: (pipe) => pipe.length },
    { header: whose(text('D', 'D'), OURS), ...d, of: (pipe) => ours && mm(ours.modelOf(pipe).diameter) },
    { header: whose(text('C', 'C'), OURS), decimals: 0, of: (pipe) => ours?.modelOf(pipe).c },
    { header: whose(flow, THEIRS), ...q, of: (pipe) => pipe.flow },
    { header: whose(flow, OURS), ...q, of: (pipe) => ours?.flow(pipe) },
    { header: whose(velocity, THEIRS), ...v, of: (pipe) => pipe.velocity },
    { header: whose(velocity, OURS), ...v, of: (pipe) => ours?.speed(pipe) },
    { header: whose(loss, THEIRS), ...h, of: (pipe) => pipe.headLoss ?? pipe.frictionLoss },
    {
      header: whose(loss, OURS),
      ...h,
      of: (pipe) =>
        pipe.headLoss === undefined && pipe.frictionLoss !== undefined
          ? ours?.friction(pipe)
          : ours?.loss(pipe),
    },
    {
      header: whose(text('D', 'D'), STANDARD),
      ...d,
      of: (pipe) => standard && mm(standard.modelOf(pipe).diameter),
    },
    { header: whose(text('C', 'C'), STANDARD), decimals: 0, of: (pipe) => standard?.modelOf(pipe).c },
    { header: whose(velocity, STANDARD), ...v, of: (pipe) => standard?.speed(pipe) },
    { header: whose(loss, STANDARD), ...h, of: (pipe) => standard?.loss(pipe) },
  ];
}

/** The recalculation beside the designer's figures. */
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
        tableOf(
          'recalculation-nodes',
          text('検算（節点）', 'Recalculation, nodes'),
          linked,
          nodeColumns(c, ours, standard),
          statusesOf(findings, 'node'),
          lang,
        ),
        tableOf(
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
