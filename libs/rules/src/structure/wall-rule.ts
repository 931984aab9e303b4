import { eachPipe, inequality, type Outcome, type Rule, verdictOn } from '@pipeaudit/audit/kit';
import { type Pipe, type Text } from '@pipeaudit/design';
import { checkTheLevels, depthCells, depthNote } from '../analyses/depths';
import { sentences } from '../analyses/outcomes/judge';
import { calculateWall } from '../analyses/structure/methods';
import { allSteps, type Aspect } from '../analyses/structure/methods/method';
import { workingOf } from '../analyses/structure/steps';
import { wallRemedy } from './remedies';

export interface WallRule extends Rule<Pipe> {
  aspect: Aspect;
  /** What is compared with the limit, as a sentence begins with it. */
  quantity: Text;
  unit: string;
}

const WALL_COLUMNS = ['thickness', 'pipeClass', 'material'] as const;

/** The rule for one aspect of a pipe's strength. The pack says by which method each material is calculated. */
export function wallRule(
  aspect: Aspect,
  described: Pick<WallRule, 'title' | 'summary' | 'quantity' | 'unit'>,
): WallRule {
  const { quantity, unit } = described;
  const decimals = unit === 'MPa' ? 3 : 2;
  return {
    id: `structure.${aspect}`,
    aspect,
    ...described,
    subjects: eachPipe,
    evaluate(pipe, c): Outcome | undefined {
      const result = calculateWall(c, pipe, aspect);
      if (!result) return undefined;
      const { clause, note, end } = result;
      const cells = WALL_COLUMNS.map((key) => (pipe[key] === undefined ? undefined : pipe.source.cells[key]));
      if (end) cells.push(...depthCells(pipe, end));
      if (!('comparison' in result)) {
        return {
          status: 'pass',
          value: result.quoted,
          clause,
          cells,
          explain: () => ({ message: result.note, working: workingOf(result.steps()) }),
        };
      }
      const { comparison } = result;
      return {
        ...comparison,
        clause,
        cells,
        explain: () => {
          const verdict = verdictOn(quantity, comparison, unit, decimals);
          return {
            message: sentences(verdict, end && depthNote(pipe, end), note),
            working: [
              ...workingOf(comparison.status === 'pass' ? result.steps() : allSteps(result)),
              inequality(comparison, unit, decimals),
            ],
            remedy: () => sentences(c.use(wallRemedy, pipe), end && checkTheLevels(end)),
          };
        },
      };
    },
  };
}
