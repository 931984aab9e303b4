import { type ReportSection } from '@pipeaudit/audit/kit';
import { hammerSection } from './hammer';
import { layoutSection, solutionSection } from './hydraulics';
import { recalculation } from './recalculation';
import { liquefactionSection } from './seismic/liquefaction';
import { seismicSection } from './seismic/response';
import { settlementTable } from './settlement';
import { gradeLineSection } from './sewer';
import { wallSection } from './strength';
import { thrustTables } from './thrust';

/** The calculations that a result shows beside its findings, in the order of a report. */
export const SECTIONS: readonly ReportSection[] = [
  recalculation,
  layoutSection,
  solutionSection,
  hammerSection,
  ...thrustTables,
  settlementTable,
  wallSection,
  liquefactionSection,
  seismicSection,
  gradeLineSection,
];
