import { type Draft } from '@pipeaudit/design';
import { findingsOf, line } from './check';

export type PipeValues = NonNullable<Parameters<typeof line>[0]>;

/** A line whose ground levels are blank where it states a depth, so that they give no other. */
function lineAtCover(pipe: PipeValues, rest: Draft): Draft {
  const blank = { groundLevel: undefined };
  return line(
    pipe,
    (pipe.cover ?? pipe.trenchDepth) === undefined ? rest : { tank: blank, outlet: blank, ...rest },
  );
}

/** A rule's finding on the one pipe of a line, if it has one. */
export function onPipe(rule: string, standard = 'irrigation-r3', usual: PipeValues = {}) {
  return (pipe: PipeValues = {}, rest: Draft = {}) =>
    findingsOf(rule, lineAtCover({ ...usual, ...pipe }, rest), { standard })[0];
}

/** What a finding matches when it is not checked because exactly these columns are missing. */
export function wanting(...columns: string[]) {
  return { status: 'not-checked', missing: columns.map((column) => ({ column })) };
}

export const PROVED = 'The rule passes when rerun with that.';
