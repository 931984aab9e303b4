import { correctedBaseline, type Pack } from '@pipeaudit/audit';
import { type Design, isSewer, text } from '@pipeaudit/design';
import { DEFAULT_STANDARD, type PackLibrary } from '@pipeaudit/rules';

export interface PackChoice {
  /** In place of the pack that the workbook names. */
  standard?: string;
  /** In place of the pack that the standard is compared with by default. */
  baseline?: string;
  /** Unless `standard` is given, turns the pack that the workbook names into the one that the office has adopted. */
  choose?: (named: string) => { standard: string; baseline?: string };
}

const DEFAULT_FOR_SEWERS = 'sewer-manhole-loss';

/** How consultants cite the built-in standards, after width, case and spaces are normalised. */
const CITATIONS: readonly (readonly [RegExp, string])[] = [
  [/営農(飲雑)?用水|^farmwater/, 'farm-water'],
  [/水道施設基準.*(1966|昭和41)/, 'waterworks-1966'],
  [/^(?:(?:.*(?:パイプライン|用排水路).*)?(?:令和3年|2021年)|r0?3(?:\.6)?(?:基準)?$)/, 'irrigation-r3'],
  [/^(?:(?:.*(?:パイプライン|用排水路).*)?(?:平成21年|2009年)|h21(?:\.3)?(?:基準)?$)/, 'irrigation-h21'],
];

function levelled(words: string): string {
  return words.normalize('NFKC').replace(/\s/g, '').toLowerCase();
}

function packNamed(words: string, packs: PackLibrary): string | undefined {
  const typed = levelled(words).slice(0, 200);
  const exact = packs
    .list()
    .find(({ id, title }) => [id, title.ja, title.en].some((name) => levelled(name) === typed));
  return exact?.id ?? CITATIONS.find(([pattern]) => pattern.test(typed))?.[1];
}

/** The pack that a design asks for, and the design with a note added where that choice was not clear. */
export function standardNamedBy(design: Design, packs: PackLibrary): { named: string; design: Design } {
  const { standard: words, source } = design.conditions;
  const found = words === undefined ? undefined : packNamed(words, packs);
  const named = found ?? (isSewer(design) ? DEFAULT_FOR_SEWERS : DEFAULT_STANDARD);
  if (words === named || (words === undefined && named === DEFAULT_STANDARD)) return { named, design };
  const cells = source.cells.standard ? [source.cells.standard] : [];
  if (words === undefined || found) {
    const statement = text(`適用基準は ${named} と解釈しました。`, `The standard is taken to be ${named}.`);
    return { named, design: { ...design, assumptions: [...design.assumptions, { cells, statement }] } };
  }
  const ids = packs
    .list()
    .map(({ id }) => id)
    .join(', ');
  const cause = text(
    `適用基準「${words}」に当たる基準パックがないため、${named} で照査しました。`,
    `No pack is called "${words}", so the design is checked against ${named}.`,
  );
  const remedy = text(`次のいずれかを記入してください: ${ids}。`, `Enter one of: ${ids}.`);
  return {
    named,
    design: { ...design, problems: [...design.problems, { kind: 'unclear', cells, cause, remedy }] },
  };
}

/** Throws a PackError for an id that the library does not have. */
export function packsFor(
  named: string,
  choice: PackChoice,
  packs: PackLibrary,
): { standard: Pack; baseline?: Pack } {
  const chosen = choice.standard === undefined ? choice.choose?.(named) : undefined;
  const standard = packs.get(choice.standard ?? chosen?.standard ?? named);
  const baseline = choice.baseline ?? chosen?.baseline ?? standard.baseline;
  return {
    standard,
    baseline: baseline === undefined ? undefined : correctedBaseline(packs.get(baseline), standard),
  };
}
