import { type Calculation, type Finding, type Result, type Status, STATUSES, type Verdict } from '../result';
import { type Grounded, mergeGrounds } from './grounds';
import { disciplineOfRule } from './scope';

/** The bulk of a part. */
export interface Body {
  findings: Finding[];
  calculations: Calculation[];
}

/** What one rule or one section adds to a result. */
export interface Part extends Grounded, Partial<Pick<Result, 'layout' | 'transients'>> {
  id: string;
  title?: string;
  /** The keys of the pack that it rests on. Absent when it must be made again whatever the pack. */
  reads?: string[];
  /** It was made by an earlier audit, and neither of this audit's packs differs in what it reads. */
  carried?: boolean;
  counts: Record<Status, number>;
  failingPipes: string[];
  hydraulics?: Partial<Result['hydraulics']>;
  /** A stored body is unpacked only when this is called. */
  body: () => Body;
}

/**
 * A result in parts, each with what it rests on. A re-check makes again only the parts that a change of pack
 * reaches, and carries the others over unopened. It is stored, so later releases must go on reading it.
 */
export interface Dossier {
  /** The result without its parts. */
  head: Result;
  /** Stands for the design, the language, the scope and the release. No part is carried to an audit with other inputs. */
  inputs?: string;
  /** The digest of the standard's entry for each key that a part reads. */
  entries: Record<string, string>;
  parts: Part[];
}

export function tallyOf(findings: readonly Finding[]): Pick<Part, 'counts' | 'failingPipes'> {
  const counts = Object.fromEntries(STATUSES.map((status) => [status, 0])) as Part['counts'];
  const failingPipes: string[] = [];
  for (const { status, subjectType, subject } of findings) {
    counts[status]++;
    if (status === 'fail' && subjectType === 'pipe') failingPipes.push(subject);
  }
  return { counts, failingPipes };
}

export function verdictOf(parts: readonly Part[]): Verdict {
  const any = (status: Status): boolean => parts.some(({ counts }) => counts[status] > 0);
  if (any('fail')) return 'deficient';
  const anyPass = parts.some(({ id, counts }) => disciplineOfRule(id) && counts.pass > 0);
  return any('not-checked') || !anyPass ? 'incomplete' : 'compliant';
}

/** Both packs agree on a carried finding, whatever its first audit compared it with. */
function unchanged(finding: Finding, { baseline }: Result): Finding {
  const { status: baselineStatus, value: baselineValue, limit: baselineLimit } = finding;
  const revision = {
    change: 'unchanged' as const,
    baselineStatus,
    baselineValue,
    baselineLimit,
    amendments: [],
  };
  return { ...finding, revision: baseline === undefined ? undefined : revision };
}

function hydraulicsOf({ hydraulics, carried }: Part, { baseline }: Result): Part['hydraulics'] {
  if (!carried || !hydraulics?.byStandard) return hydraulics;
  return { ...hydraulics, byBaseline: baseline === undefined ? undefined : hydraulics.byStandard };
}

/** The result that a dossier stands for, or what some of its parts make of it. */
export function assemble(
  { head, parts: all }: Dossier,
  wanted: (part: Part) => boolean = () => true,
): Result {
  const parts = all.filter(wanted);
  const bodies = parts.map(({ body }) => body());
  return {
    ...head,
    hydraulics: parts.reduce((sum, part) => ({ ...sum, ...hydraulicsOf(part, head) }), head.hydraulics),
    layout: parts.findLast(({ layout }) => layout)?.layout,
    transients: parts.flatMap(({ transients = [] }) => transients),
    findings: bodies.flatMap(({ findings }, index) =>
      parts[index].carried ? findings.map((finding) => unchanged(finding, head)) : findings,
    ),
    rules: Object.fromEntries(parts.flatMap(({ id, title }) => (title === undefined ? [] : [[id, title]]))),
    calculations: bodies.flatMap(({ calculations }) => calculations),
    ...mergeGrounds([head, ...parts]),
  };
}

/** For a result that no audit made: that of an unreadable file. */
export function dossierOf(head: Result): Dossier {
  return { head, entries: {}, parts: [] };
}
