import { Flag, Items, Uuid, Whole, Words } from '../http/fields';

const MEANING = 'An id from `GET /api/meanings`, or `ignore`. Leave it out to take a correction back';
const LONGEST_HEADER = 4000;

export class ReadingQuery {
  @Uuid('An earlier run. By default the latest') run?: string;
}

class ColumnChange {
  @Words('The cell of its header or label, as the reading gives it', { required: true }) cell!: string;
  @Words('Needed when one cell holds several labels', { longest: LONGEST_HEADER }) header?: string;
  @Words(MEANING) meaning?: string;
  @Words("One of the meaning's units. By default the one that the header prints") unit?: string;
}

class SheetChange {
  @Words("The sheet's name, as the reading gives it", { required: true }) sheet!: string;
  @Words(MEANING) meaning?: string;
}

class ConditionChange {
  @Words('The id of a meaning that can be supplied', { required: true }) meaning!: string;
  @Words("As it would be typed, in the template's unit. Leave it out to take it back", { longest: 100 })
  value?: string;
}

export class TeachBody {
  @Items('Columns and labelled values to correct', ColumnChange) columns?: ColumnChange[];
  @Items('Sheets to name or leave out', SheetChange) sheets?: SheetChange[];
  @Items('Conditions that the submission does not state', ConditionChange) conditions?: ConditionChange[];
  @Flag("Keep the corrections as the firm's mapping. By default true") keep?: boolean;
  @Words("The mapping's name, such as the firm's. By default the sheet's", { longest: 100 }) name?: string;
  @Uuid('The run that the reviewer saw') runId?: string;
}

class MappedChange {
  @Words('As the mapping gives it. Blank for a sheet', { longest: LONGEST_HEADER }) header?: string;
  @Whole('How many earlier columns have the same header. By default 0') repeat?: number;
  @Words(MEANING) meaning?: string;
  @Words("One of the meaning's units") unit?: string;
}

export class MappingBody {
  @Words('A new name', { longest: 100 }) name?: string;
  @Items('The corrections to change', MappedChange) corrections?: MappedChange[];
  @Whole('The revision that the reviewer saw') revision?: number;
}
