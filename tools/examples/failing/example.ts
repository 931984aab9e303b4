import { type Design, type Lang, type Text } from '@pipeaudit/design';

/** A design that breaks one rule, ready to be checked and shown in the rule reference. */
export interface Shown {
  design: Design;
  standard: string;
  /** A sentence that says what the design is. `root` is the path from the page to the top of the repository. */
  introduction(root: string): Text;
  /** The values to show, as rows of where, what and value. `cited` are the cells of the finding. */
  values(cited: readonly string[]): string[][];
}

export type FailingExample = (lang: Lang) => Shown | Promise<Shown>;
