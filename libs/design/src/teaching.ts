/** A header, a label or a sheet, told by its words and by those around it. Its cell may move in the next workbook. */
export interface Spot {
  of: 'column' | 'label' | 'sheet';
  /** The name on the sheet's tab. */
  sheet: string;
  /** Its file, in a submission of several files. */
  file?: string;
  /** All the headers of its table, or all the labels of its sheet. Each has a line for each of its cells. */
  headers: string[];
  /** Empty for a sheet. */
  header: string;
  /** How many earlier columns of the table have the same header. */
  repeat: number;
}

/** What a reviewer says that a column, a labelled value or a sheet is. */
export interface Correction extends Spot {
  /** Such as `pipes.length`. For a sheet, a kind of table. `ignore` for what must not be read. */
  meaning: string;
  unit?: string;
  by: string;
  /** The firm's mapping that it comes from. Absent when it was made on this design. */
  mapping?: { id: string; name: string };
}

/** A condition that the submission does not state, as the reviewer typed it in the template's unit. */
export interface SuppliedValue {
  meaning: string;
  value: string;
  by: string;
}

/** What reviewers have told the reader about one design. It follows the design, and reaches no other. */
export interface OwnTeaching {
  corrections: Correction[];
  supplied: SuppliedValue[];
}

export interface Teaching extends OwnTeaching {
  /** The corrections of firms' mappings. Each applies only where all the headers are the same. */
  kept: Correction[];
}

/** How a person changed a reading: on this design, through a firm's mapping, or by supplying a value. */
export const TAUGHT_SOURCES = ['correction', 'mapping', 'supplied'] as const;

export interface TaughtOrigin {
  source: (typeof TAUGHT_SOURCES)[number];
  mappingId?: string;
}
