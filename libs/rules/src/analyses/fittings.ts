import { isBlank } from '@pipeaudit/audit/kit';
import { type RowIn } from '@pipeaudit/design';

export type Fitting = RowIn<'fittings'>;

const BLOCK_COLUMNS = ['blockLength', 'blockWidth', 'blockHeight', 'blockCover'] as const;

/** Any of a block's cells, even an unusable or unread one, says that the fitting is not bare. */
export function hasBlock(fitting: Fitting): boolean {
  return BLOCK_COLUMNS.some((key) => !isBlank(fitting, key));
}
