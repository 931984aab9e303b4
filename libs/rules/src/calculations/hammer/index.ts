import { type ReportSection } from '@pipeaudit/audit/kit';
import { trippedPumps } from '../../analyses/surge/problem';
import { allSurges } from '../../analyses/surge/surge';
import { hasRows } from '../table';
import { hammerByClosure, hammerByPipe } from './closed-forms';
import { pumpTripSheet } from './pump-trip';
import { devicesTable, nodesTable, runsTable, transientResults } from './simulation';

export const hammerSection: ReportSection = {
  rule: 'hammer.design-pressure',
  build(c, lang) {
    const { design } = c;
    const { simulated } = c.use(allSurges);
    const tables = [
      hammerByPipe(c, lang),
      hammerByClosure(c, lang),
      ...simulated.flatMap((surge) =>
        trippedPumps(design, surge.problem).flatMap((pump) => pumpTripSheet(c, surge, pump, lang)),
      ),
      runsTable(simulated, lang),
      devicesTable(design, simulated, lang),
      nodesTable(c, simulated, lang),
    ];
    return {
      calculations: tables.filter(hasRows),
      transients: simulated.flatMap((surge) => transientResults(c, surge)),
    };
  },
};
