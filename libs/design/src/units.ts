/** The units that headers and findings are written in, each with its size in SI. */
export const UNITS = {
  m: { dimension: 'length', si: 1 },
  cm: { dimension: 'length', si: 1e-2 },
  mm: { dimension: 'length', si: 1e-3 },
  km: { dimension: 'length', si: 1e3 },
  m2: { dimension: 'area', si: 1 },
  ha: { dimension: 'area', si: 1e4 },
  m3: { dimension: 'volume', si: 1 },
  s: { dimension: 'time', si: 1 },
  min: { dimension: 'time', si: 60 },
  'm/s': { dimension: 'velocity', si: 1 },
  'm3/s': { dimension: 'flow', si: 1 },
  'm3/min': { dimension: 'flow', si: 1 / 60 },
  'L/s': { dimension: 'flow', si: 1e-3 },
  'L/d': { dimension: 'flow', si: 1e-3 / 86400 },
  'm3/s/ha': { dimension: 'flow for each area', si: 1e-4 },
  'mm/h': { dimension: 'rainfall', si: 1e-3 / 3600 },
  MPa: { dimension: 'pressure', si: 1e6 },
  'N/mm2': { dimension: 'pressure', si: 1e6 },
  'kN/m2': { dimension: 'pressure', si: 1e3 },
  'kgf/cm2': { dimension: 'pressure', si: 98066.5 },
  'm2/kN': { dimension: 'compressibility', si: 1e-3 },
  kN: { dimension: 'force', si: 1e3 },
  'kN/m': { dimension: 'line load', si: 1e3 },
  'kN·m/m': { dimension: 'moment', si: 1e3 },
  'kN/m3': { dimension: 'unit weight', si: 1e3 },
  kW: { dimension: 'power', si: 1e3 },
  'kg·m2': { dimension: 'inertia', si: 1 },
  'N·m2': { dimension: 'flywheel effect', si: 1 },
  'kgf·m2': { dimension: 'flywheel effect', si: 9.8 },
  rpm: { dimension: 'rotation', si: (2 * Math.PI) / 60 },
  '%': { dimension: 'ratio', si: 1e-2 },
  '‰': { dimension: 'ratio', si: 1e-3 },
  // Angles stay in degrees, because the standards' tables are keyed by them.
  '°': { dimension: 'angle', si: 1 },
} as const;

export type Unit = keyof typeof UNITS;

/** Every power of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));

/** Rounds by arithmetic, which is many times quicker than `toFixed`. Halves go away from zero. */
export function rounded(value: number, decimals: number): number {
  const scale = POWERS[decimals];
  return (value < 0 ? 0 - Math.round(-value * scale) : Math.round(value * scale)) / scale;
}

export function significant(value: number, digits: number): number {
  const decimals = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
  return decimals >= 0 && decimals < POWERS.length
    ? rounded(value, decimals)
    : Number(value.toPrecision(digits));
}

/** Drops the binary noise of a conversion, so that 0.2878 m is 287.8 mm and equal inputs stay equal. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value : significant(value, 14);
}

export function toSi(value: number, unit: Unit): number {
  return tidy(value * UNITS[unit].si);
}

export function fromSi(value: number, unit: Unit): number {
  return tidy(value / UNITS[unit].si);
}
