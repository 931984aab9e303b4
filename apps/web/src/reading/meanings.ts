import type { MissingInput } from '@pipeaudit/audit';
import type { MeaningsView, MeaningView } from '@pipeaudit/service/answers';
import type { UseQueryResult } from '@tanstack/react-query';
import { api } from '../api/client';
import { useApi } from '../api/hooks';
import type { Translate } from '../lang/lang';

export const IGNORE = 'ignore';

/** What a reviewer says that something is. With no meaning, the reader decides again. */
export interface Choice {
  meaning?: string;
  unit?: string;
}

export function useMeanings(): UseQueryResult<MeaningsView> {
  return useApi<MeaningsView>(api('meanings'));
}

export const oneLine = (header: string): string => header.replaceAll('\n', ' ');

export function choiceInWords(
  { meaning, unit }: Choice,
  { columns, sheets }: MeaningsView,
  t: Translate,
): string {
  if (meaning === undefined) return t('自動の判定に戻す', 'Left to the reader');
  if (meaning === IGNORE) return t('読み取らない', 'Ignored');
  const label = [...columns, ...sheets].find(({ id }) => id === meaning)?.label;
  const name = label ? t(label) : t('現在は使えない項目', 'No longer available');
  return unit ? `${name} (${unit})` : name;
}

/** The condition that would give a missing input. A result names it in its workbook's language. */
export function conditionFor(
  { sheet, column, unread }: MissingInput,
  { columns }: MeaningsView,
): MeaningView | undefined {
  const [header] = column.split(' [');
  return columns.find(
    (one) =>
      !unread &&
      one.canSupply &&
      Object.values(one.group).includes(sheet) &&
      Object.values(one.header).includes(header),
  );
}
