import { type Design, type Lang } from '@pipeaudit/design';
import { declaredParameter } from '../packs/parameter';
import { type Assumption, type UnconfirmedValue } from '../result';
import { type Trace } from './trace';

/** Gathers what the findings rest on: the assumptions made, and the figures that no printed text confirms. */
export class Grounds {
  private readonly assumed = new Map<string, { subjects: Set<string>; cells: Set<string> }>();
  private readonly values = new Map<string, UnconfirmedValue>();
  private seen = new Set<Trace>();
  private rule = '';

  constructor(
    design: Design,
    private readonly lang: Lang,
  ) {
    for (const { statement, cells } of design.assumptions) {
      for (const cell of cells.length ? cells : [undefined]) this.assume(statement[lang], undefined, cell);
    }
  }

  add(rule: string, trace: Trace): void {
    if (rule !== this.rule) [this.rule, this.seen] = [rule, new Set()];
    trace.walk(this.seen, ({ assumptions, reads }) => {
      for (const { statement, subject, cell } of assumptions)
        this.assume(statement[this.lang], subject, cell);
      for (const [key, entry] of reads) {
        if (!entry || entry.basis === 'printed') continue;
        const known = this.values.get(key);
        if (known && known.rules.at(-1) !== rule) known.rules.push(rule);
        const declared = known ? undefined : declaredParameter(key);
        if (!declared) continue;
        const { value, unit, clause, basis } = entry;
        this.values.set(key, {
          key,
          title: declared.title[this.lang],
          value: typeof value === 'number' || typeof value === 'string' ? value : undefined,
          unit: unit || undefined,
          clause: clause[this.lang],
          basis,
          rules: [rule],
        });
      }
    });
  }

  get assumptions(): Assumption[] {
    return [...this.assumed].map(([statement, { subjects, cells }]) => ({
      statement,
      subjects: [...subjects],
      cells: [...cells],
    }));
  }

  get unconfirmed(): UnconfirmedValue[] {
    return [...this.values.values()];
  }

  private assume(statement: string, subject: string | undefined, cell: string | undefined): void {
    let known = this.assumed.get(statement);
    if (!known) this.assumed.set(statement, (known = { subjects: new Set(), cells: new Set() }));
    if (subject !== undefined) known.subjects.add(subject);
    if (cell !== undefined) known.cells.add(cell);
  }
}
