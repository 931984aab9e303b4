import { copiedFormula } from './formula';
import { type CellBudget } from './grid';

type Names = ReadonlyMap<string, string>;

/** Print areas, filters, and the stand-ins for new functions. */
const BUILT_IN = /^(_xl\w+\.|Excel_BuiltIn_|Print_(Area|Titles)$)/i;

/** A sheet's own names in front of the workbook's, which are not copied. An empty formula hides a name. */
class SheetNames implements Names {
  constructor(
    private readonly own: Names,
    private readonly book: Names,
  ) {}

  get(name: string): string | undefined {
    return (this.own.get(name) ?? this.book.get(name)) || undefined;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  get size(): number {
    return this.all().size;
  }

  forEach(visit: (formula: string, name: string, names: Names) => void): void {
    for (const [name, formula] of this) visit(formula, name, this);
  }

  entries(): ReturnType<Names['entries']> {
    return this.all().entries();
  }

  keys(): ReturnType<Names['keys']> {
    return this.all().keys();
  }

  values(): ReturnType<Names['values']> {
    return this.all().values();
  }

  [Symbol.iterator](): ReturnType<Names['entries']> {
    return this.entries();
  }

  private all(): Names {
    return new Map([...this.book, ...this.own].filter(([name]) => this.has(name)));
  }
}

/** The defined names of one workbook. */
export class DefinedNames {
  /** By the sheet's index. The workbook's own names have none. */
  private readonly scopes = new Map<number | undefined, Map<string, string>>();

  constructor(private readonly budget: CellBudget) {}

  /** The formula is empty where it could not be read. */
  add(name: string, formula: string, sheet?: number): void {
    this.budget.spend(0.1);
    if (BUILT_IN.test(name)) return;
    const scope = this.scopes.get(sheet) ?? new Map<string, string>();
    const key = name.toUpperCase();
    // A relative reference means another cell in each formula that uses the name.
    const isKnown = copiedFormula(formula, 1, 1) === formula && (scope.get(key) ?? formula) === formula;
    this.scopes.set(sheet, scope.set(key, isKnown ? formula : ''));
  }

  on(sheet: number): Names | undefined {
    const [own, book] = [this.scopes.get(sheet), this.scopes.get(undefined)];
    return (own ?? book) && new SheetNames(own ?? new Map(), book ?? new Map());
  }
}
