import { refusal, type UnreadableError } from '../errors';
import { excerpt } from '../words/fold';
import { type InpFile, type Statement } from './file';

const FOOT = 0.3048;
const GALLON = 3.785411784e-3;
export const DAY = 86_400;

/** In m³/s. The first five go with feet and inches. */
const FLOWS = new Map([
  ['CFS', FOOT ** 3],
  ['GPM', GALLON / 60],
  ['MGD', (1e6 * GALLON) / DAY],
  ['IMGD', 4546.09 / DAY],
  ['AFD', (43_560 * FOOT ** 3) / DAY],
  ['LPS', 1e-3],
  ['LPM', 1e-3 / 60],
  ['MLD', 1e3 / DAY],
  ['CMH', 1 / 3600],
  ['CMD', 1 / DAY],
  ['CMS', 1],
]);

/** In metres of water, by EPANET's own 0.4333 psi to the foot. */
const PSI = FOOT / 0.4333;
const PRESSURES = new Map([
  ['PSI', PSI],
  ['KPA', PSI / 6.895],
  ['BAR', PSI / 0.068948],
  ['METERS', 1],
  ['FEET', FOOT],
]);

/** In m²/s: EPANET's value for water. A viscosity above `LEAST_RELATIVE` is a multiple of it. */
const VISCOSITY = 1.1e-5 * FOOT ** 2;
const LEAST_RELATIVE = 1e-3;

/** Head times flow, in m⁴/s, for one horsepower and one kilowatt. */
const HORSEPOWER = 8.814 * FOOT ** 4;
const KILOWATT = HORSEPOWER / 0.7457;

export function numberIn(field: string | undefined): number | undefined {
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(field ?? '') ? Number(field) : NaN;
  return Math.abs(value) < 1e100 ? value : undefined;
}

/** A setting decides how every other number is read, so a bad one makes the file unreadable. */
function badSetting(statement: Statement): UnreadableError {
  const [place, typed] = [`[${statement.section}]`, excerpt(statement.fields.join(' '))];
  return refusal(
    `${statement.line} 行目（${place}）の「${typed}」を解釈できません。`,
    `Line ${statement.line} (${place}), "${typed}", was not understood.`,
  );
}

/** A time in seconds, from the field at `index` on: 1.5, 1:30, 90 MIN or 1:30 PM. */
export function secondsIn(statement: Statement, index: number): number {
  const parts = statement.word(index).split(':').map(numberIn);
  if (parts.includes(undefined)) throw badSetting(statement);
  const hours = parts.reduce<number>((sum, part, place) => sum + part! / 60 ** place, 0);
  const unit = statement.word(index + 1).slice(0, 3);
  if (unit === 'AM' || unit === 'PM') return ((hours % 12) + (unit === 'PM' ? 12 : 0)) * 3600;
  return hours * ({ SEC: 1, MIN: 60, DAY }[unit] ?? 3600);
}

/** The units and options of a file, and its patterns at the start of the simulation. */
export class Settings {
  readonly flowUnit: string;
  /** The size of each unit in SI; of pressure, in metres of head. */
  readonly flow: number;
  readonly length: number;
  readonly diameter: number;
  readonly pressure: number;
  /** Emitters take their pressure in metres or psi, whatever the unit of other pressures. */
  readonly emitterPressure: number;
  /** As head times flow, in m⁴/s. */
  readonly power: number;
  readonly viscosity: number;
  readonly demandMultiplier: number;
  readonly startClock: number;
  private readonly period: number;
  private readonly patterns = new Map<string, number[]>();

  constructor(private readonly file: InpFile) {
    const units = this.find('OPTIONS', /^UNIT/);
    const typed = units?.word(1) || 'GPM';
    const flowUnit = typed.startsWith('SI')
      ? 'LPS'
      : [...FLOWS.keys()].find((unit) => typed.startsWith(unit));
    if (!flowUnit) throw badSetting(units!);
    this.flowUnit = flowUnit;
    this.flow = FLOWS.get(this.flowUnit)!;
    const isMetric = [...FLOWS.keys()].indexOf(this.flowUnit) >= 5;
    this.length = isMetric ? 1 : FOOT;
    this.diameter = isMetric ? 1e-3 : FOOT / 12;
    const pressure = this.find('OPTIONS', /^PRESSURE [A-Z]+$/);
    const pressureUnit = pressure?.word(1) ?? (isMetric ? 'METERS' : 'PSI');
    if (!PRESSURES.has(pressureUnit)) throw badSetting(pressure!);
    const gravity = this.option(/^SPEC/) || 1;
    this.pressure = PRESSURES.get(pressureUnit)! / (/METERS|FEET/.test(pressureUnit) ? 1 : gravity);
    this.emitterPressure = isMetric ? 1 : PSI / gravity;
    this.power = isMetric ? KILOWATT : HORSEPOWER;
    const viscosity = this.option(/^VISC/) || 1;
    this.viscosity = viscosity * (viscosity > LEAST_RELATIVE ? VISCOSITY : this.length ** 2);
    this.demandMultiplier = this.option(/^DEMA\w* MULT/) ?? 1;
    this.startClock = this.time(/^START/) ?? 0;
    this.period = Math.floor(
      Math.abs(this.time(/^PATT\w* START/) ?? 0) / (Math.abs(this.time(/^PATT\w* TIME/) ?? 0) || 3600),
    );
    for (const statement of file.get('PATTERNS') ?? []) {
      const [id, ...fields] = statement.fields;
      if (!this.patterns.has(id)) this.patterns.set(id, []);
      for (const field of fields) {
        if (numberIn(field) === undefined) throw badSetting(statement);
        this.patterns.get(id)!.push(Number(field));
      }
    }
  }

  find(section: string, pattern: RegExp): Statement | undefined {
    return this.file.get(section)?.findLast(({ fields }) => pattern.test(fields.join(' ').toUpperCase()));
  }

  /** The multiplier of a pattern at the start, if there is such a pattern. */
  multiplier(id: string): number | undefined {
    const pattern = this.patterns.get(id);
    return pattern && (pattern[this.period % pattern.length] ?? 1);
  }

  option(pattern: RegExp): number | undefined {
    const statement = this.find('OPTIONS', pattern);
    const value = numberIn(statement?.fields.at(-1));
    if (statement && value === undefined) throw badSetting(statement);
    return value;
  }

  private time(pattern: RegExp): number | undefined {
    const statement = this.find('TIMES', pattern);
    return statement && secondsIn(statement, 2);
  }
}
