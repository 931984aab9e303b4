// The schemas of types that libs/audit declares and documents. `toZod` fails the build when a schema and its type
// differ in any field, so a change to the type must be repeated here.
import * as audit from '@pipeaudit/audit';
import {
  APPURTENANCE_KINDS,
  type AppurtenanceKind,
  type Discipline as DisciplineId,
  DISCIPLINES,
  LANGS,
  TAUGHT_SOURCES,
} from '@pipeaudit/design';
import { z } from 'zod';
import { Count, fieldsOf, Strings, Time } from './common';

export const Verdict = z.enum(audit.VERDICTS);
const Status = z.enum(audit.STATUSES);
export const Discipline = z.enum(Object.keys(DISCIPLINES) as DisciplineId[]);
const Basis = z.enum(audit.BASES);
const [id, maybeNumber, maybeString] = [z.string(), z.number().optional(), z.string().optional()];

const FindingIdentity = z.object({
  rule: id,
  subject: id,
  subjectType: z.enum(['design', 'node', 'pipe', 'cell', 'fitting', 'pump', 'scenario']),
  case: maybeString,
});

const UnreadHeader = z.object({ cell: z.string(), header: z.string() });
const MissingInput = z.object({ sheet: z.string(), column: z.string(), unread: UnreadHeader.optional() });

export const Finding = z.toZod<audit.Finding>()(
  FindingIdentity.extend({
    discipline: Discipline.optional(),
    status: Status,
    value: maybeNumber,
    limit: maybeNumber,
    bound: z.enum(['min', 'max', 'equal']).optional(),
    unit: maybeString,
    cells: Strings,
    clause: z.string(),
    basis: Basis,
    message: z.string(),
    working: z.string(),
    remedy: z.string(),
    missing: MissingInput.array().optional(),
    inheritedFrom: maybeString,
    partOf: FindingIdentity.pick({ rule: true, subject: true }).optional(),
    revision: z
      .object({
        change: z.enum(['newly-failing', 'newly-passing', 'changed', 'unchanged']),
        baselineStatus: Status,
        baselineValue: maybeNumber,
        baselineLimit: maybeNumber,
        amendments: Strings,
      })
      .optional(),
  }),
);

export const DisciplineResult = z.object({
  verdict: z.enum([
    ...Verdict.exclude(['unreadable']).options,
    'not-submitted',
    'not-applicable',
    'no-rules',
    'out-of-scope',
  ]),
  counts: fieldsOf(audit.STATUSES, Count),
  reason: maybeString,
});

export const Question = z.object({
  kind: z.enum(audit.QUESTION_KINDS),
  topic: z.string(),
  text: z.string(),
  disciplines: Discipline.array(),
  missing: MissingInput.array(),
  rules: Strings,
  subjects: FindingIdentity.pick({ subject: true, subjectType: true }).array(),
  hasMoreSubjects: z.boolean().optional(),
  cells: Strings,
  count: Count,
});

export const HydraulicState = z.object({
  nodes: z.object({ id, head: z.number() }).array(),
  pipes: z
    .object({ id, flow: z.number(), velocity: z.number(), fromHead: maybeNumber, toHead: maybeNumber })
    .array(),
});

const Link = z.object({ id, from: maybeString, to: maybeString });
const Layout = z.object({
  nodes: z
    .object({
      id,
      groundLevel: maybeNumber,
      centreLevel: maybeNumber,
      fixedHead: maybeNumber,
      demand: maybeNumber,
    })
    .array(),
  pipes: Link.extend({
    length: maybeNumber,
    size: maybeNumber,
    staticLevel: maybeNumber,
    fromInvert: maybeNumber,
    toInvert: maybeNumber,
  }).array(),
  devices: Link.extend({ kind: z.enum(['pump', 'valve']) })
    .array()
    .optional(),
  appurtenances: z
    .object({
      kind: z.enum(Object.keys(APPURTENANCE_KINDS) as AppurtenanceKind[]),
      node: maybeString,
      pipe: maybeString,
      offset: maybeNumber,
      size: maybeNumber,
      missing: z.boolean().optional(),
    })
    .array()
    .optional(),
});

const TransientResult = z.object({
  scenario: id,
  nodes: z.object({ id, maxHead: z.number(), minHead: z.number() }).array(),
  pipes: z.object({ id, maxHead: z.number().array(), minHead: z.number().array() }).array().optional(),
  timeStep: maybeNumber,
  duration: maybeNumber,
  waveSpeedAdjustment: maybeNumber,
  shortPipes: Count.optional(),
  breakdown: z
    .object({ cause: z.enum(['column-separation', 'device-emptied']), time: z.number() })
    .optional(),
});

const Calculation = z.object({
  id,
  sheet: z.string(),
  title: z.string(),
  notes: Strings,
  columns: z.object({ header: z.string(), unit: maybeString, decimals: Count.optional() }).array(),
  rows: z
    .object({ cells: z.union([z.string().nullable(), z.number()]).array(), status: Status.optional() })
    .array(),
});

const UnconfirmedValue = z.object({
  key: z.string(),
  title: z.string(),
  value: z.union([z.number(), z.string()]).optional(),
  unit: maybeString,
  clause: z.string(),
  basis: Basis,
  rules: Strings,
});

const TrustedInput = z.object({
  sheet: z.string(),
  column: z.string(),
  evidence: z.string(),
  cells: Strings,
  hasMoreCells: z.boolean(),
});

export const Result = z.toZod<audit.Result>()(
  z.object({
    format: z.literal(1),
    file: z.string(),
    files: Strings.optional(),
    lang: z.enum(LANGS),
    project: maybeString,
    standard: id,
    baseline: maybeString,
    scope: Discipline.array().optional(),
    verdict: Verdict,
    disciplines: fieldsOf(Discipline.options, DisciplineResult).optional(),
    questions: Question.array().optional(),
    error: maybeString,
    packs: z.object({ id, title: z.string(), fingerprint: z.string() }).array(),
    hydraulics: z.object({
      asSubmitted: HydraulicState,
      byStandard: HydraulicState,
      byBaseline: HydraulicState.optional(),
    }),
    layout: Layout.optional(),
    transients: TransientResult.array(),
    findings: Finding.array(),
    rules: z.record(z.string(), z.string()),
    amendments: z
      .object({
        id,
        title: maybeString,
        clause: z.string(),
        before: z.string(),
        after: z.string(),
        movesFindings: z.boolean(),
      })
      .array(),
    calculations: Calculation.array(),
    assumptions: z.object({ statement: z.string(), subjects: Strings, cells: Strings }).array(),
    taught: z
      .object({
        source: z.enum(TAUGHT_SOURCES),
        mappingId: maybeString,
        statement: z.string(),
        cells: Strings,
      })
      .array()
      .optional(),
    unconfirmed: UnconfirmedValue.array(),
    confirmed: UnconfirmedValue.array().optional(),
    trusted: TrustedInput.array().optional(),
    ignored: UnreadHeader.array(),
    excluded: z
      .object({ cell: z.string(), text: z.string(), why: z.enum(['struck-out', 'hidden']) })
      .array()
      .optional(),
  }),
);
export type Result = audit.Result;

const Standing = Finding.pick({ status: true, value: true, limit: true });

export const ComparedFinding = z.toZod<audit.ComparedFinding>()(
  FindingIdentity.extend({
    title: z.string(),
    unit: maybeString,
    before: Standing.optional(),
    after: Standing.optional(),
    number: maybeString,
    isAnswered: z.boolean().optional(),
  }),
);

export const Comparison = z.toZod<audit.Comparison>()(
  fieldsOf(['fixed', 'stillOpen', 'new', 'unverified'], ComparedFinding.array()),
);

export const JudgedAcceptance = z.toZod<audit.JudgedAcceptance>()(
  FindingIdentity.extend({
    digest: z.string(),
    by: z.string(),
    at: Time,
    reason: z.string(),
    state: z.enum(['in-force', 'lapsed', 'resolved']),
  }),
);
