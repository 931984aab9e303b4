import { type Pack } from '@pipeaudit/audit';
import { type Design, type Lang } from '@pipeaudit/design';
import { swmmModelOf } from '@pipeaudit/rules';
import { writeSwmm } from '@pipeaudit/workbook';

/** The sewer as the text of an EPA SWMM 5 input file. It throws SwmmExportError when an input is missing. */
export function exportSwmm(design: Design, { standard, lang }: { standard: Pack; lang: Lang }): string {
  return writeSwmm(swmmModelOf(design, standard, lang), design.conditions.name, standard.id);
}
