import { type Lang } from '@pipeaudit/design';
import { declaredParameter, type Entry, type Pack } from '@pipeaudit/audit';
import { PackLibrary } from '@pipeaudit/rules';
import { basisOf } from './bases';
import { code, page, table, wordsIn } from './markdown';

const LONGEST_VALUE = 90;

function shown(value: unknown): string {
  const flow = JSON.stringify(value).replace(/"/g, '').replace(/[,:]/g, '$& ');
  return code(flow.length > LONGEST_VALUE ? `${flow.slice(0, LONGEST_VALUE)}…` : flow);
}

function row(key: string, entry: Entry | null, lang: Lang): string[][] {
  const title = declaredParameter(key)?.title[lang];
  if (title === undefined) return [];
  const content = entry
    ? [shown(entry.value), entry.unit, entry.clause[lang], basisOf(entry, lang)]
    : [wordsIn(lang)('削除', 'withdrawn'), '', '', ''];
  return [[code(key), title, ...content]];
}

function section(pack: Pack, lang: Lang): string[] {
  const t = wordsIn(lang);
  const headers = t('キー,内容,値,単位,条項,根拠', 'Key,Meaning,Value,Unit,Clause,Basis').split(',');
  if (!pack.extends) {
    const entries = [...pack.edition].sort(([a], [b]) => (a < b ? -1 : 1));
    const rows = entries.flatMap(([key, entry]) => row(key, entry, lang));
    return [`## ${pack.id}`, table(headers, rows)];
  }
  const rows = pack.amendments.flatMap(({ id, changes }) =>
    [...changes].flatMap(([key, entry]) => row(key, entry, lang)).map((cells) => [code(id), ...cells]),
  );
  const base = code(pack.extends);
  return [
    `## ${pack.id}`,
    t(`次の値のほかは ${base} と同じです。`, `The same as ${base}, except for these:`),
    table([t('改定項目', 'Amendment'), ...headers], rows),
  ];
}

export function parametersPage(lang: Lang): string {
  const t = wordsIn(lang);
  return page(
    'parameters',
    lang,
    t('パラメータ', 'Parameters'),
    t(
      '組込みの基準パックのすべての値を、[改定項目](packs.md)で指定するキーごとに示します。長い表は途中で省略しています。全体は `packs/` にあります。',
      'Every value of the built-in packs, by the key that [an amendment](packs.md) sets. Long tables are shortened here, and are complete in `packs/`.',
    ),
    ...PackLibrary.builtIn()
      .list()
      .flatMap((pack) => section(pack, lang)),
  );
}
