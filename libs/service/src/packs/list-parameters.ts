import { BASES, entryDigest, type Pack } from '@pipeaudit/audit';
import { formOf, jsonSchemaOf, settableKeys, wordsOf } from '@pipeaudit/rules';
import type { ParameterView } from '../answers';

/** Of two that as many designs depend on, a number comes before a rule, and the less certain before the more. */
function byNeed(a: ParameterView, b: ParameterView): number {
  const doubt = ({ basis }: ParameterView): number => (basis ? BASES.indexOf(basis) : -1);
  return (
    b.designs - a.designs || doubt(b) - doubt(a) || a.kind.localeCompare(b.kind) || (a.key < b.key ? -1 : 1)
  );
}

/** Every entry of a pack, and every one that it could have. `designs` counts, by key, the designs that depend on it. */
export function listParameters(
  { edition, origin }: Pack,
  designs: ReadonlyMap<string, number>,
): ParameterView[] {
  const keys = new Set([...edition.keys(), ...origin.keys(), ...designs.keys(), ...settableKeys()]);
  const views = [...keys].flatMap((key): ParameterView[] => {
    const form = formOf(key);
    if (!form) return [];
    const entry = edition.get(key);
    return [
      {
        key,
        kind: form.kind,
        title: form.title,
        value: entry?.value,
        unit: form.unit,
        clause: entry?.clause ?? null,
        basis: entry?.basis ?? null,
        page: entry?.page ?? null,
        version: entryDigest(entry),
        designs: designs.get(key) ?? 0,
        schema: jsonSchemaOf(form),
        words: wordsOf(key, form),
      },
    ];
  });
  return views.sort(byNeed);
}
