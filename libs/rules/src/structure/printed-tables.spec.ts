import { findingsOf } from '../testing/check';
import { PackLibrary } from '..';
import { star } from './testing/pipes';
import {
  IRON_CLASSES,
  IRON_PRESSURES,
  PE_COVERS,
  PE_RESULTS,
  PVC_COVERS,
  PVC_RESULTS,
} from './testing/printed-tables';

const run = (rule, pipes, options = {}) =>
  findingsOf(rule, star(pipes.map((pipe) => ({ vehicle: 'T-25', ...pipe }))), {
    standard: 'farm-water',
    ...options,
  });

/** The farm water pack with one parameter changed. */
function amended(parameter) {
  const text = `{ id: trial, title: trial, extends: farm-water, amendments: [{ id: a, clause: a, before: a, after: a, parameters: { ${parameter} } }] }`;
  return { standard: 'trial', packs: PackLibrary.builtIn().with([{ name: 'trial.yaml', text }]) };
}

describe('reference table 2.6.4 (PVC)', () => {
  it('is reproduced in every cell but its misprint', () => {
    const pipes = PVC_RESULTS.flatMap(([size, supportAngle]) =>
      PVC_COVERS.map((cover) => ({ material: 'pvc', size, supportAngle, cover })),
    );
    const cells = (['structure.bending-stress', 'structure.deflection'] as const).flatMap((rule, kind) => {
      const printed = PVC_RESULTS.flatMap((row) => (kind ? row[3] : row[2]).split(' '));
      return run(rule, pipes).map(({ value }, i) => ({ ...pipes[i], printed: printed[i], value: value! }));
    });
    const misses = cells.filter(({ printed, value }) => {
      const lastDigit = 10 ** -printed.split('.')[1].length;
      return !(Math.abs(value - Number(printed)) <= Math.max(lastDigit, 0.01 * Number(printed)));
    });
    expect(cells).toHaveLength(336);
    expect(misses).toEqual([
      {
        material: 'pvc',
        size: 40,
        supportAngle: 60,
        cover: 1.5,
        printed: '1.11',
        value: expect.closeTo(0.11, 2),
      },
    ]);
  });
});

describe('table 2.6.7 (ductile iron)', () => {
  const OUTER = {
    75: 93,
    100: 118,
    150: 169,
    200: 220,
    250: 271.6,
    300: 322.8,
    350: 374,
    400: 425.6,
    450: 476.8,
    500: 528,
    600: 630.8,
  };
  const classesIn = (size) => (size < 400 ? [3, 1] : size < 600 ? [3, 2, 1] : [4, 3, 2, 1]);
  const cells = IRON_CLASSES.flatMap(([cover, bySize]) =>
    Object.entries(bySize).flatMap(([size, row]) =>
      row
        .split(' ')
        .map((printed, i) => ({ cover, size: Number(size), pressure: IRON_PRESSURES[i], printed })),
    ),
  );

  /** The cells where the lightest class that passes is not the printed one. The first row must hold for each of its sizes. */
  function misses(frictionAngle, options = {}) {
    const trials = cells.flatMap((cell) =>
      (cell.size === 300 ? [75, 100, 150, 200, 250, 300] : [cell.size]).flatMap((size) =>
        classesIn(size).map((grade) => ({ cell, size, grade })),
      ),
    );
    const pipes = trials.map(({ cell: { cover, pressure }, size, grade }) => {
      const trenchWidth = OUTER[size] / 1000 + 0.6;
      return {
        material: 'ductile-iron',
        pipeClass: `${grade}種`,
        size,
        cover,
        pressure,
        trenchWidth,
        frictionAngle,
      };
    });
    const findings = run('structure.thickness', pipes, options);
    expect(findings.filter(({ status }) => status === 'not-checked')).toEqual([]);
    return cells.flatMap((cell) => {
      const own = trials.flatMap((trial, i) =>
        trial.cell === cell ? { ...trial, passes: findings[i].status === 'pass' } : [],
      );
      const lightest = classesIn(cell.size).find((grade) =>
        own.every((trial) => trial.grade !== grade || trial.passes),
      );
      return lightest === Number(cell.printed[0]) ? [] : { ...cell, lightest };
    });
  }

  it.each([30, undefined])(
    'is reproduced up to 2.4 m of cover, and in 177 cells or more, with φ = %s',
    (angle) => {
      const wrong = misses(angle);
      expect(cells).toHaveLength(180);
      expect(wrong.filter(({ cover }) => cover <= 2.4)).toEqual([]);
      expect(wrong.length).toBeLessThanOrEqual(3);
    },
  );

  it('would pass thinner pipes than the table if its formula were taken as printed', () => {
    const margin = '{ added: 2, thickFrom: 10, thickFactor: 1.1, thinAdded: 0 }';
    const wrong = misses(
      30,
      amended(`ductile-iron.margin: { value: ${margin}, unit: mm, clause: a, basis: printed }`),
    );
    expect(wrong).toHaveLength(180 - 143);
    expect(wrong.every(({ lightest, printed }) => lightest! > Number(printed[0]))).toBe(true);
  });
});

describe('reference table 2.6.3 (polyethylene)', () => {
  const RULES = ['structure.bending-stress', 'structure.deflection'];
  const cellsAt = (angle) =>
    PE_RESULTS.filter(([each]) => each === angle).flatMap(([supportAngle, size, row]) =>
      PE_COVERS.map((cover, i) => ({
        pipe: { material: 'polyethylene', size, supportAngle, cover },
        printed: row.slice(2 * i, 2 * i + 2),
      })),
    );

  /** Calculated over printed. Gravel takes the pipe out of table 2.6.6's conditions, and changes no load. */
  function ratios(angle, soil) {
    const cells = cellsAt(angle);
    const pipes = cells.map(({ pipe }) => ({ ...pipe, soil }));
    return RULES.flatMap((rule, kind) =>
      run(rule, pipes).map(({ value }, i) => value! / cells[i].printed[kind]),
    );
  }

  it('is calculated within 1% at 60°', () => {
    const found = ratios(60, 'gravel');
    expect(found).toHaveLength(40);
    expect(found.every((ratio) => ratio !== 1 && Math.abs(ratio - 1) < 0.01)).toBe(true);
  });

  it('is calculated on the safe side at 120°', () => {
    expect(Math.min(...ratios(120, 'gravel'))).toBeGreaterThan(1);
  });

  it('is quoted as printed inside the conditions of table 2.6.6', () => {
    expect([...ratios(60, 'sand'), ...ratios(120, 'sand')]).toEqual(Array(80).fill(1));
  });
});
