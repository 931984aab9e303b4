import { type ReportSection } from '@pipeaudit/audit/kit';
import { trippedPumps } from '../../analyses/surge/problem';
import { allSurges } from '../../analyses/surge/surge';
import { hammerByClosure, hammerByPipe } from './closed-forms';
import { pumpTripSheet } from './pump-trip';
import { devicesTable, nodesTable, runsTable, transientResults } from './simulation';
import { calculationsOf } from './table';

export const hammerSection: ReportSection = {
  rule: 'hammer.design-pressure',
  build(c, lang) {
    const { design } = c;
    const { simulated } = c.use(allSurges);
    const tables = [
      hammerByPipe(c),
      hammerByClosure(c),
      ...simulated.flatMap((surge) =>
        trippedPumps(design, surge.problem).flatMap((pump) => pumpTripSheet(c, surge, pump)),
      ),
      runsTable(simulated),
      devicesTable(design, simulated),
      nodesTable(c, simulated),
    ];
    return {
      calculations: calculationsOf(tables, lang),
      transients: simulated.flatMap((surge) => transientResults(c, surge)),
    };
  },
};
