import { ARITHMETIC } from './arithmetic';
import { type Definition } from './call';
import { LOGIC } from './logic';
import { LOOKUPS } from './lookups';
import { TEXTS } from './texts';
import { TOTALS } from './totals';

/** A formula with any other function is declined. None of these reads a file, the clock or a computed address. */
export const FUNCTIONS: ReadonlyMap<string, Definition> = new Map(
  Object.entries({ ...ARITHMETIC, ...TOTALS, ...LOGIC, ...LOOKUPS, ...TEXTS }),
);
