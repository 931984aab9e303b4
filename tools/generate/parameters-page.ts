import { declaredParameter, type Entry, type Pack } from '@pipeaudit/audit';
import { PackLibrary } from '@pipeaudit/rules';
import { code, page, table } from './markdown';

const LONGEST_VALUE = 90;

function shown(value: unknown): string {
  const flow = JSON.stringify(value).replace(/"/g, '').replace(/[,:]/g, '$& ');
  return code(flow.length > LONGEST_VALUE ? `${flow.slice(0, LONGEST_VALUE)}…` : flow);
}

function row(key: string, entry: Entry | null): string[][] {
  const title = declaredParameter(key)?.title.en;
  if (title === undefined) return [];
  return [
    [
      code(key),
      title,
      ...(entry ? [shown(entry.value), entry.unit, entry.clause.en, entry.basis] : ['withdrawn', '', '', '']),
    ],
  ];
}

function section(pack: Pack): string[] {
  const headers = ['Key', 'Meaning', 'Value', 'Unit', 'Clause', 'Basis'];
  if (!pack.extends) {
    const entries = [...pack.edition].sort(([a], [b]) => (a < b ? -1 : 1));
    return [
      `## ${pack.id}`,
      table(
        headers,
        entries.flatMap(([key, entry]) => row(key, entry)),
      ),
    ];
  }
  const rows = pack.amendments.flatMap(({ id, changes }) =>
    [...changes].flatMap(([key, entry]) => row(key, entry)).map((cells) => [code(id), ...cells]),
  );
  return [`## ${pack.id}`, `As ${code(pack.extends)}, but for:`, table(['Amendment', ...headers], rows)];
}

export function parametersPage(): string {
  return page(
    '# Parameters',
    'Every figure of the built-in packs, by the key that [an amendment](packs.md) sets. Long tables are cut short here; they stand whole in `packs/`.',
    ...PackLibrary.builtIn().list().flatMap(section),
  );
}
