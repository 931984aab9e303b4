import { type Draft } from '@pipeaudit/design';
import { findingsOf, line } from './check';

export type PipeValues = NonNullable<Parameters<typeof line>[0]>;

/** A rule's finding on the one pipe of a line, if it has one. */
export function onPipe(rule: string, standard = 'irrigation-r3', usual: PipeValues = {}) {
  return (pipe: PipeValues = {}, rest: Draft = {}) =>
    findingsOf(rule, line({ ...usual, ...pipe }, rest), { standard })[0];
}

/** What a finding matches when it is not checked because exactly these columns are missing. */
export function wanting(...columns: string[]) {
  return { status: 'not-checked', missing: columns.map((column) => ({ column })) };
}

export const PROVED = 'The rule passes when rerun with that.';
