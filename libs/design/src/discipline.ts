import { type Text, text } from './text';

/** The parts of a review. Each has a verdict of its own, and a review can be limited to some of them. */
export const DISCIPLINES = {
  hydraulics: text('水理', 'Hydraulics'),
  hammer: text('水撃圧', 'Water hammer'),
  strength: text('管体構造', 'Strength'),
  ground: text('埋設・基礎', 'Ground'),
  thrust: text('スラスト', 'Thrust'),
  sewers: text('下水道', 'Sewers'),
};
export type Discipline = keyof typeof DISCIPLINES;

const EVERY = Object.keys(DISCIPLINES) as Discipline[];

/** What people type besides an id or a label. A plural needs no entry. */
const SPELLINGS: Record<Discipline, string[]> = {
  hydraulics: ['水理計算'],
  hammer: ['surge', '水撃', 'ウォーターハンマー'],
  strength: ['structure', 'structural', '構造', '構造計算', '強度'],
  ground: ['埋設', '基礎'],
  thrust: ['スラスト力'],
  sewers: ['sewerage', '下水'],
};

function folded(word: string): string {
  return word
    .toLowerCase()
    .replace(/[\s_・-]/g, '')
    .replace(/s$/, '');
}

const NAMED = new Map<string, Discipline[]>([
  ...['all', 'すべて', '全て'].map((word) => [word, EVERY] as [string, Discipline[]]),
  ...EVERY.flatMap((id) =>
    [id, DISCIPLINES[id].ja, DISCIPLINES[id].en, ...SPELLINGS[id]].map(
      (word) => [folded(word), [id]] as [string, Discipline[]],
    ),
  ),
]);

/** Reads a typed list such as "hydraulics, water hammer". A list of every discipline is no limit: it has no scope. */
export function parseScope(list: string): { scope?: Discipline[]; error?: Text } {
  const words = list
    .normalize('NFKC')
    .split(/[,、]/)
    .map((word) => word.trim())
    .filter(Boolean);
  const unknown = words.length === 0 ? list : words.find((word) => !NAMED.has(folded(word)));
  if (unknown !== undefined) {
    const shown = unknown.slice(0, 40);
    const labelled = EVERY.map((id) => `${id}（${DISCIPLINES[id].ja}）`);
    return {
      error: text(
        `「${shown}」という分野はありません。${labelled.join('、')}、all（すべて）から選んでください。`,
        `There is no discipline "${shown}". Choose from ${EVERY.join(', ')}, or all.`,
      ),
    };
  }
  const named = new Set(words.flatMap((word) => NAMED.get(folded(word))));
  return named.size === EVERY.length ? {} : { scope: EVERY.filter((id) => named.has(id)) };
}
