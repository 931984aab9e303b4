import { type Context, parameter, type Severity, severity } from '@pipeaudit/audit/kit';
import { type Importance, IMPORTANCES, type Pipe, type QuakeLevel, text } from '@pipeaudit/design';
import { z } from 'zod';

export const SEISMIC_SEVERITY = parameter(
  'seismic.severity',
  text('重要度区分のない管路の耐震設計の扱い', 'Seismic design of a pipe with no importance class'),
  '',
  severity,
);
export const LIQUEFACTION_SEVERITY = parameter(
  'seismic.liquefaction.severity',
  text('対策のない液状化の扱い', 'Liquefaction with no countermeasure'),
  '',
  severity,
);
const LEVELS = parameter(
  'seismic.levels',
  text('重要度区分ごとに照査する地震動レベル', 'The earthquake levels to check, by importance class'),
  '',
  z.record(z.enum(Object.keys(IMPORTANCES) as Importance[]), z.array(z.literal([1, 2]))),
);

export const spectrumKey = (level: QuakeLevel): 'spectrum1' | 'spectrum2' => `spectrum${level}`;

function levelsWithSpectrum(c: Context, pipe: Pipe): QuakeLevel[] {
  return (['1', '2'] as const).filter((level) => c.given(pipe, spectrumKey(level)) !== undefined);
}

/** An unknown column of letters is more often a work section, so it counts only beside other seismic inputs. */
export function importanceOf(c: Context, pipe: Pipe): Importance | undefined {
  const isStray = pipe.source.unread?.importance && (pipe.spectrum1 ?? pipe.spectrum2) === undefined;
  return isStray ? undefined : c.given(pipe, 'importance');
}

/** The levels that the pipe's class demands. */
export function levelsDue(c: Context, pipe: Pipe): QuakeLevel[] {
  const importance = importanceOf(c, pipe);
  return importance ? c.read(LEVELS)[importance].map((level) => `${level}` as const) : [];
}

/** Seismic design is a demand where the design states a class, or where the pack makes it one. */
export function seismicSeverity(c: Context, pipe: Pipe): Severity {
  return importanceOf(c, pipe) ? 'fail' : (c.find(SEISMIC_SEVERITY) ?? 'advisory');
}

/** The clause wants a countermeasure "where seismic measures are needed", and class C says that they are not. */
export function liquefactionSeverity(c: Context, pipe?: Pipe): Severity {
  const isExempt = pipe?.importance !== undefined && levelsDue(c, pipe).length === 0;
  return isExempt ? 'advisory' : (c.find(LIQUEFACTION_SEVERITY) ?? 'advisory');
}

/** With no class, the levels whose spectrum the designer gives. */
export function levelsOf(c: Context, pipe: Pipe): QuakeLevel[] {
  if (importanceOf(c, pipe)) return levelsDue(c, pipe);
  if (c.find(SEISMIC_SEVERITY) === 'fail') throw c.missing(pipe, 'importance');
  return (pipe.spectrum1 ?? pipe.spectrum2) === undefined ? [] : levelsWithSpectrum(c, pipe);
}
