import { exceeds, num } from '@pipeaudit/audit/kit';
import { type Design, type Node, type Pipe, text } from '@pipeaudit/design';
import { lossCoefficientOf } from '../../analyses/itemised-losses';
import { allowedDiameter } from '../../analyses/diameter';
import { ownCoefficient, tabulatedCoefficient } from '../../analyses/sewer/coefficient';
import { ROUGHNESS } from '../../analyses/sewer/parameters';
import { sewerTree } from '../../analyses/sewer/tree';
import { attemptOrDoubt } from '../../analyses/unreadable';
import { type Comparison, comparisonOf } from './disagreement';

const LOSS_KEYS = ['lossCoefficient', 'otherLoss'] as const;
/** Coefficients that add up to less than this over a whole design are taken to be about 0. */
const LEAST_SUM = 0.1;

const lossCellsOf = (pipe: Pipe): string[] =>
  LOSS_KEYS.flatMap((key) => (pipe[key] ? pipe.source.cells[key] : []));

/** A standard may allow a higher C where the other losses are itemised. Losses of about 0 are not an itemising. */
const itemised: Comparison = {
  discipline: 'hydraulics',
  cellsIn: ({ pipes }) => pipes.flatMap(lossCellsOf).slice(0, 1),
  disagreements(c) {
    const { pipes } = c.design;
    const sum = attemptOrDoubt(c, () =>
      pipes.reduce(
        (all, pipe) =>
          all + (lossCellsOf(pipe).length > 0 ? lossCoefficientOf(c, pipe, allowedDiameter(c, pipe)) : 0),
        0,
      ),
    );
    if (!sum || sum >= LEAST_SUM) return [];
    return [
      {
        cells: [
          ...pipes.flatMap(lossCellsOf).slice(0, 6),
          ...pipes.slice(0, 6).map(({ source }) => source.cells.c),
        ],
        changes: pipes.flatMap((row) => LOSS_KEYS.map((key) => ({ row, key, value: undefined }))),
        words: () =>
          text(
            `損失係数は全管路の合計で ${num(sum)} しかなく、摩擦以外の損失を積み上げていない可能性があります。`,
            `The loss coefficients of all the pipes add up to only ${num(sum)}, so the other losses may not have been itemised.`,
          ),
        isQuiet: true,
      },
    ];
  },
};

const ownCellOf = ({ manholeLoss, shapeFactor, source }: Node): string | undefined =>
  manholeLoss !== undefined
    ? source.cells.manholeLoss
    : shapeFactor === undefined
      ? undefined
      : source.cells.shapeFactor;

const manholeLoss: Comparison = {
  discipline: 'sewers',
  cellsIn: ({ nodes }: Design) => nodes.flatMap((node) => ownCellOf(node) ?? []),
  disagreements: (c) =>
    (attemptOrDoubt(c, () => c.use(sewerTree))?.spans ?? []).flatMap((span) => {
      const { manhole } = span;
      const [own, listed] =
        attemptOrDoubt(c, () => [ownCoefficient(c, span)?.f, tabulatedCoefficient(c, span).f]) ?? [];
      if (own === undefined || listed === undefined || !exceeds(listed, own)) return [];
      return {
        cells: [ownCellOf(manhole), manhole.source.cells.manhole],
        changes: [{ row: manhole, key: 'manholeLoss', value: listed }],
        words: () =>
          text(
            `${manhole.id} のマンホール損失係数は ${num(own)} とされていますが、基準の表では ${num(listed)} です。`,
            `The loss coefficient of manhole ${manhole.id} is stated as ${num(own)}, but is ${num(listed)} by the standard's table.`,
          ),
        // The report lists a designer's own coefficient among its assumptions.
        isQuiet: true,
      };
    }),
};

/** The pack's n is that of concrete. Plastic pipes are rightly smoother. */
const roughness = comparisonOf('pipes', 'roughness', 'sewers', (c, pipe, stated) => {
  const value = c.read(ROUGHNESS);
  const isConcrete = c.given(pipe, 'material')?.includes('concrete') ?? true;
  return isConcrete && exceeds(value, stated)
    ? { value, source: text('基準パック', 'the pack'), cells: [pipe.source.cells.material], isQuiet: true }
    : undefined;
});

export const LOSSES: readonly Comparison[] = [itemised, manholeLoss, roughness];
