import { headerOf } from './column';
import { type Node, type Problem } from './design';
import { TABLES } from './tables';
import { text } from './text';

const LEVELS = ['groundLevel', 'centreLevel', 'fixedHead', 'lowWater', 'highWater'] as const;

/** In m. Near the sea, one level of a node may well be above zero and another below. */
const NEAR_SEA_LEVEL = 10;
/** Without its sign, a level must be this many times nearer to another level of its node. */
const NEARER = 3;

/** A level far below sea level that would fit the node's other levels if it had no minus sign. */
export function doubtfulSigns(node: Node): Problem[] {
  return LEVELS.flatMap((key) => {
    const level = node[key] ?? 0;
    if (level > -NEAR_SEA_LEVEL) return [];
    const other = LEVELS.find((each) => NEARER * Math.abs(node[each]! + level) < node[each]! - level);
    if (!other) return [];
    const [own, beside] = [key, other].map((each) => {
      const column = TABLES.nodes.columns.get(each)!;
      return text(headerOf(column, 'ja'), headerOf(column, 'en'));
    });
    return {
      kind: 'unclear',
      cells: [key, other].flatMap((each) => node.source.cells[each] ?? []),
      cause: text(
        `節点 ${node.id} の${own.ja} は ${level} ですが、${beside.ja} は ${node[other]} です。符号の誤りが疑われます。`,
        `At node ${node.id}, ${own.en} is ${level}, but ${beside.en} is ${node[other]}. The minus sign may be a slip.`,
      ),
      remedy: text('標高の符号を確認してください。', 'Check the sign of the level.'),
    };
  });
}
