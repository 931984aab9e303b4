import { type Correction, grouped, type Spot } from '@pipeaudit/design';
import type { TaughtView } from '@pipeaudit/service/answers';
import { type MappingEdit, sha256 } from '@pipeaudit/store';
import { type Changed, isSameSpot, layoutOf, TeachingError, whyNotKept } from '@pipeaudit/workbook';
import { Refusal } from '../http/refusal';

/** One set of headers has one mapping. Its id is a digest of them, in the form of a UUID of version 8. */
export function mappingIdOf(spot: Pick<Spot, 'of' | 'sheet' | 'headers'>): string {
  return sha256(layoutOf(spot)).replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}

/** Runs a step that checks what a reviewer chose, and answers a wrong choice with 400. */
export function checked<Answer>(step: () => Answer): Answer {
  try {
    return step();
  } catch (error) {
    throw error instanceof TeachingError ? new Refusal('invalid', error.reason) : error;
  }
}

const isSame = (one: Correction, other: Correction): boolean =>
  isSameSpot(one, other) && one.meaning === other.meaning && one.unit === other.unit;

/** What a reviewer's changes do to firms' mappings. `view.mappings` is filled in as the edits are made. */
export function keptOf(
  { added, takenBack }: Changed,
  name?: string,
): { edits: MappingEdit[]; view: TaughtView } {
  const view: TaughtView = { mappings: [], notKept: [] };
  const kept = added.filter((correction) => {
    const reason = whyNotKept(correction);
    if (reason) view.notKept.push({ header: correction.header || correction.sheet, reason });
    return !reason;
  });
  const edits = [...grouped([...kept, ...takenBack], mappingIdOf)].map(([id, changed]): MappingEdit => {
    const fresh = changed.filter((one) => kept.includes(one));
    const isDropped = (old: Correction): boolean =>
      fresh.some((one) => isSameSpot(one, old)) || takenBack.some((one) => isSame(one, old));
    return {
      id,
      edit: (latest) => {
        const before = latest?.mapping.corrections ?? [];
        if (fresh.length === 0 && !before.some(isDropped)) return undefined;
        const [{ of, sheet, headers }] = changed;
        const mapping = {
          of,
          sheet,
          headers,
          name: sheet,
          ...(before.length > 0 && latest?.mapping),
          ...(name && { name }),
        };
        view.mappings.push({ id, name: mapping.name });
        // A mapping outlives the design that it was made on, so it holds no file's name.
        const corrections = [...before.filter((old) => !isDropped(old)), ...fresh];
        return { ...mapping, corrections: corrections.map((one) => ({ ...one, file: undefined })) };
      },
    };
  });
  return { edits, view };
}
