/** As 2026-04-01 09:30, in the office's time zone. Swedish happens to write times in that form. */
export function officeTime(time: Date, timeZone: string): string {
  return time.toLocaleString('sv-SE', { timeZone }).slice(0, 16);
}
