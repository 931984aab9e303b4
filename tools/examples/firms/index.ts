import { writeBook } from './book';
import { sectionTable } from './section-table';
import { sewerFlowTable } from './sewer-flow-table';
import { stationSheets } from './station-sheets';
import { strengthProse } from './strength-prose';
import { thrustTable } from './thrust-table';

/** The files of examples/firms, by name. Their values come from plain formulas, so that they test the engine. */
export const FIRMS: Record<string, () => Promise<Buffer>> = {
  'section-table.xlsx': () => writeBook(sectionTable()),
  'station-sheets.xlsx': () => writeBook(stationSheets()),
  'strength-prose.xlsx': () => writeBook(strengthProse()),
  'thrust-table.xlsx': () => writeBook(thrustTable()),
  'sewer-flow-table.csv': () => Promise.resolve(sewerFlowTable()),
};
