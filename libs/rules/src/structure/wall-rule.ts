import { eachPipe, inequality, type Outcome, type Rule, verdictOn } from '@pipeaudit/audit/kit';
import { joinTexts, type Pipe, type Text, text } from '@pipeaudit/design';
import { checkOf } from './methods';
import { allSteps, type Aspect } from './methods/method';
import { wallRemedy } from './remedies';
import { workingOf } from './steps';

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
      const check = checkOf(c, pipe, aspect);
      if (!check) return undefined;
      const { clause, note } = check;
      const cells = WALL_COLUMNS.map((key) => (pipe[key] === undefined ? undefined : pipe.source.cells[key]));
      if (!('comparison' in check)) {
        return {
          status: 'pass',
          value: check.quoted,
          clause,
          cells,
          explain: () => ({ message: check.note, working: workingOf(check.steps()) }),
        };
      }
      const { comparison } = check;
      return {
        ...comparison,
        clause,
        cells,
        explain: () => {
          const verdict = verdictOn(quantity, comparison, unit, decimals);
          return {
            message: note ? joinTexts([verdict, note], text('', ' ')) : verdict,
            working: [
              ...workingOf(comparison.status === 'pass' ? check.steps() : allSteps(check)),
              inequality(comparison, unit, decimals),
            ],
            remedy: () => c.use(wallRemedy, pipe),
          };
        },
      };
    },
  };
}
