import { isError, raise, scalarOf, SheetError, truthOf, type Value } from '../values';
import { Area, type Call, type Definition, eachOf, MANY } from './call';

/** The first argument, with an error as a value. */
function caught(call: Call): Value {
  try {
    return call.scalar(0);
  } catch (error) {
    if (error instanceof SheetError) return { error: error.message };
    throw error;
  }
}

const isMissing = (value: Value): boolean => isError(value) && value.error === '#N/A';
const asking = (test: (value: Value) => boolean): Definition => [1, 1, (call) => test(caught(call))];

const unless = (test: (value: Value) => boolean): Definition => [
  2,
  2,
  (call) => {
    const value = caught(call);
    return test(value) ? call.scalar(1) : scalarOf(value);
  },
];

/** In a range, text does not count. */
function truthsOf(call: Call): boolean[] {
  const truths = eachOf(call).flatMap((arg) =>
    arg instanceof Area
      ? arg
          .cells()
          .map((cell) => scalarOf(arg.valueOf(cell)))
          .filter((value) => typeof value !== 'string')
      : [arg],
  );
  return truths.length > 0 ? truths.map(truthOf) : raise('#VALUE!');
}

export const LOGIC: Record<string, Definition> = {
  TRUE: [0, 0, () => true],
  FALSE: [0, 0, () => false],
  NA: [0, 0, () => raise('#N/A')],
  IF: [2, 3, (call) => (truthOf(call.scalar(0)) ? (call.any(1) ?? 0) : call.count > 2 && (call.any(2) ?? 0))],
  IFS: [
    2,
    MANY,
    (call) => {
      for (let at = 0; at + 1 < call.count; at += 2) if (truthOf(call.scalar(at))) return call.any(at + 1);
      return raise('#N/A');
    },
  ],
  CHOOSE: [
    2,
    MANY,
    (call) => {
      const at = Math.trunc(call.number(0));
      return at >= 1 && at < call.count ? call.any(at) : raise('#VALUE!');
    },
  ],
  IFERROR: unless(isError),
  IFNA: unless(isMissing),
  AND: [1, MANY, (call) => truthsOf(call).every(Boolean)],
  OR: [1, MANY, (call) => truthsOf(call).some(Boolean)],
  NOT: [1, 1, (call) => !truthOf(call.scalar(0))],
  ISBLANK: asking((value) => value === undefined),
  ISNUMBER: asking((value) => typeof value === 'number'),
  ISTEXT: asking((value) => typeof value === 'string'),
  ISERROR: asking(isError),
  ISERR: asking((value) => isError(value) && !isMissing(value)),
  ISNA: asking(isMissing),
  N: [
    1,
    1,
    (call) => {
      const value = call.scalar(0);
      return typeof value === 'string' ? 0 : Number(value ?? 0);
    },
  ],
};
