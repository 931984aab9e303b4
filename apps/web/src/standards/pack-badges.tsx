import type { PackView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import type { PageLabel } from '../lang/labels';
import { text } from '../lang/text';
import { Badge } from '../ui/badge';

const BUILT_IN: PageLabel = { tone: 'muted', ...text('組込み', 'Built in') };
const ADOPTED: PageLabel = { tone: 'good', ...text('採用中', 'Adopted') };
const NOT_ADOPTED: PageLabel = { tone: 'muted', ...text('未採用', 'Not adopted') };
const REPLACED: PageLabel = { tone: 'muted', ...text('後継の基準に移行済み', 'Replaced') };
const DISPLACED: PageLabel = { tone: 'warning', ...text('別のパックが優先', 'Another pack is used') };
const DEFAULT: PageLabel = { tone: 'muted', ...text('既定', 'Default') };

export function PackBadges({
  pack: { builtIn, adopted, isDefault, replacedBy, displacedBy, waiting, from },
}: {
  pack: PackView;
}): ReactNode {
  return (
    <div className="row">
      {waiting ? (
        <Badge label={{ tone: 'busy', ...text(`${from} から適用`, `Applies from ${from}`) }} />
      ) : (
        <Badge label={builtIn ? BUILT_IN : adopted ? ADOPTED : NOT_ADOPTED} />
      )}
      {isDefault && <Badge label={DEFAULT} />}
      {displacedBy && <Badge label={DISPLACED} />}
      {replacedBy && <Badge label={REPLACED} />}
    </div>
  );
}
