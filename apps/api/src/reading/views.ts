import { type Correction, headerOf, text } from '@pipeaudit/design';
import type { CorrectionView, MeaningsView, SheetView } from '@pipeaudit/service/answers';
import { canSupply, kindLabel, kindsOf, MEANINGS, measuresFor, SHEET_KINDS } from '@pipeaudit/workbook';
import { type Reading, whyNotKept } from '@pipeaudit/workbook';

function correctionView(correction: Correction | undefined): CorrectionView | undefined {
  if (!correction) return undefined;
  const { meaning, unit, by, mapping } = correction;
  return { meaning, unit, by, mapping, notKept: mapping ? undefined : whyNotKept(correction) };
}

export function sheetView({ name, skipped, correction, parts }: Reading['sheets'][number]): SheetView {
  return {
    name,
    skipped,
    correction: correctionView(correction),
    parts: parts.map(({ kind, label, layout, range, records, columns }) => ({
      ...{ kind, label, layout, range, records },
      columns: columns.map(
        ({ cell, header, samples, meaning, label, unit, printedUnits, by, correction }) => ({
          ...{ cell, header, samples, meaning, label, unit, printedUnits, by },
          correction: correctionView(correction),
        }),
      ),
    })),
  };
}

export function meaningsView(): MeaningsView {
  return {
    columns: [...MEANINGS.values()].map((meaning) => {
      const { id, group, column } = meaning;
      return {
        id,
        group,
        label: column.label,
        header: text(headerOf(column, 'ja'), headerOf(column, 'en')),
        note: column.note,
        units: measuresFor(column).map(({ name }) => name),
        choices: column.choices && Object.values(column.choices),
        kinds: kindsOf(meaning),
        canSupply: canSupply(meaning),
      };
    }),
    sheets: SHEET_KINDS.map((id) => ({ id, label: kindLabel(id) })),
  };
}
