import type { PackView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import type { PageLabel } from '../lang/labels';
import { text } from '../lang/text';
import { Badge } from '../ui/badge';

const BUILT_IN: PageLabel = { tone: 'muted', ...text('組込み', 'Built in') };
const ADOPTED: PageLabel = { tone: 'good', ...text('採用中', 'Adopted') };
const NOT_ADOPTED: PageLabel = { tone: 'muted', ...text('未採用', 'Not adopted') };
const DEFAULT: PageLabel = { tone: 'muted', ...text('既定', 'Default') };

export function PackBadges({
  pack: { builtIn, adopted, isDefault, replacedBy },
}: {
  pack: PackView;
}): ReactNode {
  return (
    <div className="row">
      <Badge label={builtIn ? BUILT_IN : adopted ? ADOPTED : NOT_ADOPTED} />
      {isDefault && <Badge label={DEFAULT} />}
      {replacedBy && (
        <Badge label={{ tone: 'muted', ...text(`${replacedBy} に移行`, `Replaced by ${replacedBy}`) }} />
      )}
    </div>
  );
}
