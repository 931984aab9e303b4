import { type AstExpression } from '@borgar/fx';
import { type Cell, type Formula, type Ref } from '../book';
import { type Calculation } from '../calculation';
import { isSubtotal } from '../functions/totals';
import { refAt } from '../syntax';

/** A formula that only adds up cells, or takes their highest, lowest or mean, and perhaps rounds the result. */
export interface Sum {
  refs: Ref[];
  /** The numbers that it counts. */
  terms: Cell[];
  /** The function and its first argument, as in "SUBTOTAL(9,". */
  opening: string;
  /** The text around the sum, as in ROUND(…,2). */
  wrap(sum: string): string;
}

const nameOf = (node: AstExpression | null): string =>
  node?.type === 'CallExpression' ? node.callee.name.toUpperCase() : '';
const literalOf = (node?: AstExpression | null): unknown =>
  node?.type === 'Literal' ? node.value : undefined;
const argumentsOf = (node: AstExpression): AstExpression[] => ('arguments' in node ? node.arguments : []);

export function sumOf(calculation: Calculation, formula: Formula): Sum | undefined {
  let { tree } = formula.skeleton;
  let wrap = (sum: string): string => sum;
  if (/^ROUND(UP|DOWN)?$/.test(nameOf(tree)) && typeof literalOf(argumentsOf(tree)[1]) === 'number') {
    const [name, digits] = [nameOf(tree), Number(literalOf(argumentsOf(tree)[1]))];
    wrap = (sum) => `${name}(${sum},${digits})`;
    [tree] = argumentsOf(tree);
  }
  const kind = nameOf(tree) === 'SUBTOTAL' ? Number(literalOf(argumentsOf(tree)[0])) : undefined;
  if (kind !== undefined && kind % 100 !== 9) return undefined;
  const other = /^(MAX|MIN|AVERAGE)$/.exec(nameOf(tree))?.[0];
  if (other && (formula.refs.length > 1 || !refAt(argumentsOf(tree)[0], formula))) return undefined;
  const nodes = kind ? argumentsOf(tree).slice(1) : other ? [...argumentsOf(tree)] : [tree];
  for (const node of nodes) {
    if (refAt(node, formula)) continue;
    if (!node || !(nameOf(node) === 'SUM' || ('operator' in node && node.operator === '+'))) return undefined;
    nodes.push(...argumentsOf(node));
  }
  if (refAt(tree, formula)) return undefined;
  const { refs } = formula;
  const isCounted = (cell: Cell): boolean =>
    typeof cell.value === 'number' && !(kind && (isSubtotal(cell) || (kind > 100 && isHidden(cell))));
  const cells = refs.flatMap((ref) => calculation.cellsOf(ref));
  calculation.spend(cells.length);
  return {
    refs,
    terms: cells.filter(isCounted),
    opening: kind ? `SUBTOTAL(${kind},` : `${other ?? 'SUM'}(`,
    wrap,
  };
}

export const isHidden = ({ sheet, row }: Cell): boolean => sheet.source.hiddenRows.has(row);
