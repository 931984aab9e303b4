import {
  APPURTENANCE_KINDS,
  type Column,
  lastDigitOf,
  remembering,
  type Text,
  text,
  tidy,
} from '@pipeaudit/design';
import { type Cell, NO_RESULT } from '../bytes/grid';
import { type NumberFormat, parseFormat } from '../bytes/number-format';
import { excerpt, fold, plain } from '../words/fold';
import { isSymbol } from '../words/header';
import { type Lexicon } from '../words/lexicon';
import { choicesIn } from '../words/phrases';
import { levelIn } from '../words/seismic';
import { factorOf, type Measure, measureOf } from '../words/units';
import { choiceOf, WORDS } from '../words/vocabulary';
import { mentionsIn } from './appurtenance-words';
import { isBound, withoutSafeBound } from './bounds';
import { parseAngle, parseNumber, parseSlope } from './number';
import { parsePipeName } from './pipe-name';
import { parseSoilTest } from './soil-tests';
import { waterTableIn } from './water-table';

export interface Fault {
  kind: 'invalid' | 'unclear';
  cause: Text;
  remedy: Text;
}

/** What a cell says. With neither a value nor a fault, it is blank. */
export interface Content {
  value?: string | number;
  fault?: Fault;
  /** The size of the last digit, and whether the cell fixes it, or merely drops trailing zeros. */
  step?: number;
  fixed?: boolean;
  /** The number named its own unit. */
  hasUnit?: boolean;
  /** Other columns that a trade name fills in. */
  implies?: Record<string, string | number>;
}

const GENERAL: NumberFormat = { percent: false, prefix: '', suffix: '' };
const DIAMETER_MARK = /^(φ|DN|呼び径?)$/i;

const marks = remembering((typed: string) => {
  if (/^[-ー─━/\s]*$/.test(plain(typed)) || WORDS.blank.has(fold(typed))) return 'blank';
  return WORDS.ditto.has(fold(typed)) ? 'ditto' : 'none';
});

function markIn({ value }: Cell): string {
  return typeof value === 'string' && value.length <= 12 && !/\d/.test(value) ? marks(value) : 'none';
}

export const isBlank = (cell: Cell): boolean => markIn(cell) === 'blank';
export const isDitto = (cell: Cell): boolean => markIn(cell) === 'ditto';

/** The step to which a formula rounds its result, which may be coarser than the digits that the cell shows. */
function roundingIn(formula: string): number | undefined {
  const [, name, last] =
    /^(?:IF\(.*,)?\s*(ROUND(?:UP|DOWN)?|TRUNC|CEILING|FLOOR|MROUND)\(.*,\s*(-?[\d.]+)\s*\)+$/i.exec(
      formula.slice(-500),
    ) ?? [];
  return (
    (name && (/^(ROUND|TRUNC)/i.test(name) ? Number(`1e${-Math.round(Number(last))}`) : Number(last))) ||
    undefined
  );
}

function faulty(kind: Fault['kind'], cause: Text, remedy: Text): Content {
  return { fault: { kind, cause, remedy } };
}

function unusable(value: { error: string } | { date: string }, { ja, en }: Text): Content {
  if ('date' in value) {
    return faulty(
      'invalid',
      text(`${ja} が日付（${value.date}）になっています。`, `${en} holds a date (${value.date}).`),
      text(
        'セルの書式を直し、入力し直してください。',
        "Correct the cell's format, and type the value again.",
      ),
    );
  }
  if (value.error === NO_RESULT) {
    return faulty(
      'invalid',
      text(`${ja} の数式に計算結果が保存されていません。`, `${en} is a formula with no saved result.`),
      text(
        'Excel で開いて再計算し、保存し直してください。',
        'Open the workbook in Excel, recalculate and save it.',
      ),
    );
  }
  const code = excerpt(value.error);
  return faulty(
    'invalid',
    text(`${ja} がエラー値（${code}）です。`, `${en} is an error cell (${code}).`),
    text('数式を修正してください。', 'Correct the formula.'),
  );
}

/** Reads the cells of one column, or the value beside one label. */
export class CellReader {
  private readonly texts = new Map<string, Content>();
  private readonly formats = new Map<string, NumberFormat>();
  private readonly factor: number;

  constructor(
    private readonly column: Column,
    unit: Measure | undefined,
    private readonly lexicon: Lexicon,
  ) {
    const measure = unit ?? (column.unit && measureOf(column.unit));
    this.factor = (measure && factorOf(measure, column)) ?? 1;
  }

  read(cell: Cell): Content {
    const { value } = cell;
    if (typeof value === 'object') return unusable(value, this.column.label);
    if (typeof value === 'number' && this.column.kind === 'quantity')
      return this.number(value, cell.format, cell.formula);
    if (
      this.column.kind === 'id' &&
      typeof value === 'string' &&
      /^\w[!-~]{0,40}$/.test(value) &&
      !isBlank(cell)
    )
      return { value };
    const typed = String(typeof value === 'number' ? tidy(value) : value);
    let content = this.texts.get(typed);
    if (!content) this.texts.set(typed, (content = isBlank(cell) ? {} : this.text(typed)));
    return content;
  }

  private number(value: number, code?: string, formula?: string): Content {
    if (code && !this.formats.has(code)) this.formats.set(code, parseFormat(code));
    const { step, percent, suffix } = code ? this.formats.get(code)! : GENERAL;
    const measure = suffix && !percent ? this.lexicon.unit(suffix.replace(/[()]/g, '')) : undefined;
    if (percent && this.column.unit && this.column.unit !== '%')
      return this.wrongUnit(`${tidy(value * 100)}%`);
    const own = percent ? 1 : measure && factorOf(measure, this.column);
    if (measure && !own) return this.wrongUnit(`${value} ${suffix}`);
    const factor = own ?? this.factor;
    const held = tidy(value * factor);
    if (!Number.isFinite(held)) return this.notNumber(String(value));
    // 0.92 is surely meant as 92%, but that is for the designer to say.
    if (this.column.key === 'backfillCompaction' && held > 0 && held <= 0.011)
      return this.wrongUnit(String(value));
    const rounding = formula ? roundingIn(formula) : undefined;
    const digit = rounding === undefined ? (step ?? lastDigitOf(tidy(value))) : Math.max(rounding, step ?? 0);
    return {
      value: held,
      step: tidy(digit * factor),
      fixed: (step ?? rounding) !== undefined,
      hasUnit: own !== undefined,
    };
  }

  private text(original: string): Content {
    const { kind, key } = this.column;
    const spelt = (typed: string): string =>
      typed
        .slice(0, 200)
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .replace(/[\u200b\p{Surrogate}]/gu, '')
        .trim();
    if (kind === 'id') return { value: spelt(original) || undefined };
    const typed = this.lexicon.value(original);
    if (kind === 'quantity') return this.typedNumber(withoutSafeBound(key, typed));
    if (kind === 'choice') return this.choice(typed);
    if (key === 'standard') return { value: plain(spelt(typed)) };
    if (key !== 'pipeClass') return { value: spelt(typed) };
    const { pipeClass, ...implies } = parsePipeName(typed) ?? {};
    const isOneWord = fold(typed) === fold(pipeClass ?? typed);
    return isOneWord ? { value: plain(spelt(typed)) } : { value: pipeClass, implies };
  }

  private typedNumber(typed: string): Content {
    const tested = parseSoilTest(this.column.key, typed);
    if (tested) return tested;
    if (this.column.key === 'groundwaterDepth' && waterTableIn(typed))
      return this.notValue(typed, text('地表からの深さ', 'a depth below the surface'));
    if (isBound(typed)) return this.notValue(typed, text('照査に用いる値', 'the value to check'));
    const special =
      this.column.unit === '°' ? parseAngle(typed) : this.column.unit === '‰' ? parseSlope(typed) : undefined;
    if (special) return { ...special, fixed: true, hasUnit: true };
    // A trench's slope is the n of 1:n.
    const isSlope = /slope$/i.test(this.column.key) && !this.column.unit;
    const number = parseNumber(isSlope ? plain(typed).replace(/^1\s*:/, '') : typed);
    if (!number) return this.notNumber(typed);
    const { value, step, prefix, suffix } = number;
    const isDiameter = /^size$|diameter$/i.test(this.column.key);
    const isNamed = prefix.endsWith('=') && isSymbol(prefix.slice(0, -1));
    if (prefix && !isNamed && !(isDiameter && DIAMETER_MARK.test(prefix))) return this.notNumber(typed);
    const isSize = isDiameter && (suffix ? /^[Aφ]$/.test(suffix) : DIAMETER_MARK.test(prefix) && value >= 5);
    const measure = isSize ? measureOf('mm') : suffix ? this.lexicon.unit(suffix) : undefined;
    if (suffix && !measure) return this.notNumber(typed);
    const factor = measure ? factorOf(measure, this.column) : this.factor;
    if (!factor) return this.wrongUnit(typed);
    if (!Number.isFinite(value * factor)) return this.notNumber(typed);
    return {
      value: tidy(value * factor),
      step: tidy(step * factor),
      fixed: true,
      hasUnit: measure !== undefined,
    };
  }

  private choice(typed: string): Content {
    const { column } = this;
    const value = choiceOf(column, typed) ?? (column.key === 'quakeLevel' ? levelIn(typed) : undefined);
    if (value !== undefined) return { value };
    const [mention] = column.choices === APPURTENANCE_KINDS ? mentionsIn(typed) : [];
    if (mention) return { value: mention.kind };
    const { material, ...implies } = (column.key === 'material' && parsePipeName(typed)) || {};
    if (material && column.choices?.[material]) return { value: material, implies };
    // The cell gives only a pipe class. The material may come from the sheet's title.
    if (!material && 'pipeClass' in implies) return { implies };
    const said = choicesIn(typed);
    const { [column.key]: own, ...others } = said;
    if (own !== undefined) return { value: own, implies: others };
    // A formula may be named or written out. Only its constant matters.
    if (column.key === 'formula' && !/^[\d.]+$/.test(plain(typed)))
      return { value: Object.keys(column.choices!).find((constant) => plain(typed).includes(constant)) };
    // A rainfall formula that is written out is read with the calculation that uses it.
    if (column.key === 'rainfall' && /\/.*t/.test(plain(typed))) return {};
    const choices = Object.values(column.choices ?? {});
    return faulty(
      'unclear',
      text(
        `${column.label.ja}の「${excerpt(typed)}」を解釈できません。`,
        `${column.label.en} is "${excerpt(typed)}", which was not understood.`,
      ),
      text(
        `次のいずれかを記入してください: ${choices.map(({ ja }) => ja).join('、')}。`,
        `Enter one of: ${choices.map(({ en }) => en).join(', ')}.`,
      ),
    );
  }

  private notNumber(typed: string): Content {
    const { ja, en } = this.column.label;
    return faulty(
      'invalid',
      text(
        `${ja} の「${excerpt(typed)}」は数値として読めません。`,
        `${en} is "${excerpt(typed)}", which is not a number.`,
      ),
      text(
        '数値を 1 つ記入してください。小数点は「.」です。',
        'Enter one number, with "." as its decimal point.',
      ),
    );
  }

  /** The cell is not wrong, but does not give the number that is wanted. */
  private notValue(typed: string, wanted: Text): Content {
    const { ja, en } = this.column.label;
    return faulty(
      'unclear',
      text(
        `${ja} の「${excerpt(typed)}」からは、${wanted.ja}が定まりません。`,
        `${en} is "${excerpt(typed)}", which does not give ${wanted.en}.`,
      ),
      text(`${wanted.ja}を数値で記入してください。`, `Enter ${wanted.en}, as a number.`),
    );
  }

  private wrongUnit(typed: string): Content {
    const { label, unit } = this.column;
    return faulty(
      'unclear',
      text(
        `${label.ja} の「${excerpt(typed)}」は、単位がこの項目に合いません。`,
        `${label.en} is "${excerpt(typed)}", whose unit does not suit it.`,
      ),
      unit
        ? text(`${unit} で記入してください。`, `Enter it in ${unit}.`)
        : text('単位のない数値を記入してください。', 'Enter a number with no unit.'),
    );
  }
}
