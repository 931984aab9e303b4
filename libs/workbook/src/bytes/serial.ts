const DAY_MS = 86_400_000;
const DATE = /^(\d{4}-\d\d-\d\d)?T?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?(?:Z|[+-]\d\d:\d\d)?$/;
const DURATION = /^(-?)P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;

/** The day from which spreadsheets count, unless a workbook names another. */
export const DAY_ZERO = '1899-12-30';

const daysIn = (hours = '0', minutes = '0', seconds = '0'): number =>
  (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) / 86_400;

/** An ISO 8601 date, time or duration, in days since `dayZero`. */
export function serialOf(iso: string, dayZero: string): number | undefined {
  const duration = DURATION.exec(iso);
  if (duration) {
    const [, minus, days = 0, ...time] = duration;
    return (minus ? -1 : 1) * (Number(days) + daysIn(...time));
  }
  const [matched, day = dayZero, ...time] = DATE.exec(iso) ?? [];
  const serial = (Date.parse(day) - Date.parse(dayZero)) / DAY_MS + daysIn(...time);
  return matched && Number.isFinite(serial) ? serial : undefined;
}
