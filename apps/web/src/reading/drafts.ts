import type { Choice } from './meanings';

/** A change that the reviewer has chosen, and not yet sent. `name` says what it changes, in words. */
export type Draft = { name: string } & (
  | ({ of: 'column'; cell: string; header: string } & Choice)
  | ({ of: 'sheet'; sheet: string } & Choice)
  | { of: 'condition'; meaning: string; value?: string }
);

export interface Drafts {
  all: Draft[];
  put: (draft: Draft) => void;
  drop: (draft: Draft) => void;
}

export function targetOf(draft: Draft): string {
  if (draft.of === 'column') return `column ${draft.cell} ${draft.header}`;
  return draft.of === 'sheet' ? `sheet ${draft.sheet}` : `condition ${draft.meaning}`;
}

export function draftFor<One extends Draft>({ all }: Drafts, target: One): One | undefined {
  return all.find((draft) => targetOf(draft) === targetOf(target)) as One | undefined;
}

/** The lists of `POST /api/submissions/:id/reading`. */
export function bodyOf(drafts: readonly Draft[]): object {
  return {
    columns: drafts.flatMap((one) =>
      one.of === 'column' ? { cell: one.cell, header: one.header, meaning: one.meaning, unit: one.unit } : [],
    ),
    sheets: drafts.flatMap((one) => (one.of === 'sheet' ? { sheet: one.sheet, meaning: one.meaning } : [])),
    conditions: drafts.flatMap((one) =>
      one.of === 'condition' ? { meaning: one.meaning, value: one.value } : [],
    ),
  };
}
