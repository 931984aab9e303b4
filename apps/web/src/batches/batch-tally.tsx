import type { BatchView } from '@pipeaudit/store';
import type { ReactNode } from 'react';
import { keysOf, PROGRESS, VERDICTS } from '../lang/labels';
import { Badge } from '../ui/badge';

export function BatchTally({ batch: { verdicts, failed, state } }: { batch: BatchView }): ReactNode {
  return (
    <div className="row">
      {keysOf(VERDICTS)
        .filter((verdict) => verdicts[verdict] > 0)
        .map((verdict) => (
          <Badge key={verdict} label={VERDICTS[verdict]} count={verdicts[verdict]} />
        ))}
      {failed > 0 && <Badge label={PROGRESS[state === 'cancelled' ? state : 'failed']} count={failed} />}
    </div>
  );
}
