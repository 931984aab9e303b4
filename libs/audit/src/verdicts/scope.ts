import { type Discipline, DISCIPLINES } from '@pipeaudit/design';

export const ALL_DISCIPLINES = Object.keys(DISCIPLINES) as Discipline[];

/** The disciplines that a review is limited to. Undefined means no limit. */
export type Scope = readonly Discipline[] | undefined;

/**
 * By a rule's id, or else by its prefix. `null` is for a rule about inputs that any discipline may use: it
 * runs in every scope.
 */
const BY_RULE: Readonly<Record<string, Discipline | null>> = {
  'input.agreement': null,
  'input.cell': null,
  'input.geometry': null,
  'input.topology': null,
  'input.static-level': 'hydraulics',
  formula: null,
  calc: 'hydraulics',
  demand: 'hydraulics',
  hydraulics: 'hydraulics',
  appurtenance: 'hydraulics',
  hammer: 'hammer',
  // A joint's rating comes with the choice of the pipe, and not with the calculation of water hammer.
  'hammer.joint': 'strength',
  pipe: 'strength',
  // These judge whether the pipe suits the ground that it lies in.
  'pipe.solvents': 'ground',
  'pipe.corrosive-ground': 'ground',
  'pipe.coating': 'ground',
  'pipe.stray-current': 'ground',
  loads: 'strength',
  structure: 'strength',
  // These judge inputs of the wall calculation.
  'foundation.support-angle': 'strength',
  'foundation.reaction-modulus': 'strength',
  'foundation.deflection-test': 'strength',
  cover: 'ground',
  foundation: 'ground',
  trench: 'ground',
  // Liquefaction is a clause of the bedding, and seismic design a step of the structural design.
  'seismic.liquefaction': 'ground',
  'seismic.uplift': 'ground',
  'seismic.backfill': 'ground',
  'seismic.stated-fl': 'ground',
  seismic: 'strength',
  thrust: 'thrust',
  sewer: 'sewers',
};

/** A subject's own discipline wins over this one. Undefined for a rule that is not listed. */
export function disciplineOfRule(id: string): Discipline | null | undefined {
  return id in BY_RULE ? BY_RULE[id] : BY_RULE[id.split('.')[0]];
}

/** Such a rule checks the designer's arithmetic, in any discipline. It says nothing about the standard's limits. */
export function isArithmetic(id: string): boolean {
  return id.startsWith('calc.');
}

/** Such a rule checks the spreadsheet, whatever it calculates. */
export function isFormulaRule(id: string): boolean {
  return id.startsWith('formula.');
}

/**
 * Such a rule holds a discipline to the standard's limits. The others can fail it, but cannot make it compliant:
 * a listed pipe under the right vehicle load has not been shown to be strong enough.
 */
export function isDecisive(id: string): boolean {
  return !/^(appurtenance|calc|formula|input|loads|seismic|pipe)\./.test(id);
}

/** In the usual order, with no repeats. A scope of every discipline is no limit. */
export function normalScope(scope: Scope): Discipline[] | undefined {
  const listed = ALL_DISCIPLINES.filter((discipline) => isInScope(discipline, scope));
  return listed.length === ALL_DISCIPLINES.length ? undefined : listed;
}

/** What belongs to no discipline is in every scope. */
export function isInScope(discipline: Discipline | null | undefined, scope: Scope): boolean {
  return !discipline || !scope || scope.includes(discipline);
}
