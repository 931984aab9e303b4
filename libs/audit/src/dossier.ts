import { type Discipline } from '@pipeaudit/design';
import { type Premises, mergePremises } from './findings/premises';
import { mergeTrusted } from './findings/trusted';
import { type Calculation, type Finding, listedOnce, type Result, type Status, STATUSES } from './result';

/** The large fields of a part, which are stored compressed. */
export interface Body {
  findings: Finding[];
  calculations: Calculation[];
}

/** What one rule or one section adds to a result. */
export interface Part
  extends Premises, Partial<Pick<Result, 'layout' | 'transients' | 'questions' | 'trusted'>> {
  id: string;
  title?: string;
  /** The keys of the pack that it rests on. Absent when it must be made again whatever the pack. */
  reads?: string[];
  /** The keys that its findings rest on, and those for want of which one is not checked. */
  restsOn?: string[];
  /** It was made by an earlier audit, and neither of this audit's packs differs in what it reads. */
  carried?: boolean;
  counts: Record<Status, number>;
  byDiscipline?: Partial<Record<Discipline, Record<Status, number>>>;
  /** The disciplines that its open findings of no discipline may belong to. */
  inDoubt?: Discipline[];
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
  /**
   * A digest of the design, the language, the scope and the checker's code. No part is carried to an audit with
   * other inputs.
   */
  inputs?: string;
  /** The digest of the standard's entry for each key that a part reads. */
  entries: Record<string, string>;
  /** Among those keys, a digest of each difference between the standard and the baseline. */
  differences?: Record<string, string>;
  parts: Part[];
}

export function noCounts(): Part['counts'] {
  return Object.fromEntries(STATUSES.map((status) => [status, 0])) as Part['counts'];
}

export function tallyOf(
  findings: readonly Finding[],
): Pick<Part, 'counts' | 'byDiscipline' | 'failingPipes'> {
  const counts = noCounts();
  const byDiscipline: Part['byDiscipline'] = {};
  const failingPipes: string[] = [];
  for (const { status, discipline, subjectType, subject } of listedOnce(findings)) {
    counts[status]++;
    if (discipline) (byDiscipline[discipline] ??= noCounts())[status]++;
    if (status === 'fail' && subjectType === 'pipe') failingPipes.push(subject);
  }
  return { counts, byDiscipline, failingPipes };
}

/** The standard and the baseline agree on all that a carried part reads, so its findings are `unchanged`. */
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

/** Joins a dossier's parts into a result. With `wanted`, only those parts are joined. */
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
    ...mergePremises([head, ...parts]),
    trusted:
      head.trusted &&
      mergeTrusted(
        parts.flatMap(({ trusted = [] }) => trusted),
        head.lang,
      ),
  };
}

/** For a result that no audit made: that of an unreadable file. */
export function dossierOf(head: Result): Dossier {
  return { head, entries: {}, parts: [] };
}
