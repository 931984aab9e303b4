import { type Cell, type Ref, type Sheet } from '../book';
import { isOneCell } from '../syntax';
import { decline, type Scalar, scalarOf, type Value } from '../values';

/** Where a formula's inputs come from. */
export interface Inputs {
  cellsOf(ref: Ref): readonly Cell[];
  /** It declines where the cell's value is not known. */
  valueOf(cell: Cell): Value;
  spend(steps: number): void;
}

/** A reference as a function is given it. Rows and columns within it count from 0. */
export class Area {
  constructor(
    readonly ref: Ref & { sheet: Sheet },
    private readonly inputs: Inputs,
  ) {}

  get height(): number {
    return this.ref.bottom - this.ref.top + 1;
  }

  get width(): number {
    return this.ref.right - this.ref.left + 1;
  }

  /** Its filled cells, column by column. */
  cells(): readonly Cell[] {
    const cells = this.inputs.cellsOf(this.ref);
    this.inputs.spend(cells.length);
    return cells;
  }

  valueOf(cell: Cell): Value {
    return this.inputs.valueOf(cell);
  }

  at(row: number, col: number): Value {
    const cell = this.ref.sheet.at(this.ref.top + row, this.ref.left + col);
    return cell && this.valueOf(cell);
  }

  /** The value of this area at the place that a cell has in another. */
  beside(cell: Cell, { ref }: Area): Value {
    return this.at(cell.row - ref.top, cell.col - ref.left);
  }

  part(row: number, col: number, height = 1, width = 1): Area {
    const [top, left] = [this.ref.top + row, this.ref.left + col];
    return new Area(
      { ...this.ref, top, left, bottom: top + height - 1, right: left + width - 1 },
      this.inputs,
    );
  }

  /** Where one value is needed, versions of Excel differ on what a range gives. */
  only(): Scalar {
    return isOneCell(this.ref) ? scalarOf(this.at(0, 0)) : decline();
  }
}

/** The arguments of a function. Each is worked out when it is asked for, as IF needs. */
export interface Call {
  count: number;
  place: Cell;
  any(at: number): Scalar | Area;
  scalar(at: number): Scalar;
  /** `absent` serves where the argument is left off. */
  number(at: number, absent?: number): number;
  text(at: number): string;
  area(at: number): Area;
  /** Tells of a term of a sum, which sets how much binary noise the result may have. */
  adds(term: number): void;
}

export type Definition = [least: number, most: number, run: (call: Call) => Scalar | Area];
export const MANY = 255;

export const eachOf = (call: Call, from = 0): (Scalar | Area)[] =>
  Array.from({ length: call.count - from }, (_, at) => call.any(from + at));
