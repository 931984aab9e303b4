// What a pipe and its joints may take in an earthquake.
import { type Context, parameterSet } from '@pipeaudit/audit/kit';
import { fromSi, JOINTS, type Pipe, type QuakeLevel, TABLES, text } from '@pipeaudit/design';
import { z } from 'zod';
import { BY_CLASS } from '../catalogue';
import { beamOf, listedFor, unitLengthOf } from './pipe-beam';
import { resultsFor } from './result-rows';

const positive = z.number().positive();

const PROOF_STRESS = parameterSet(
  'seismic.proof-stress',
  BY_CLASS,
  text('耐力又は降伏点', 'Proof or yield stress'),
  'N/mm2',
  positive,
);
const EXPANSION = parameterSet(
  'seismic.joint-expansion',
  Object.keys(JOINTS),
  text(
    '継手の許容伸縮量（単管長に対する割合）',
    "A joint's allowable expansion, as a share of the pipe's length",
  ),
  '%',
  positive,
);
const ANGLE = parameterSet(
  'seismic.joint-angle',
  Object.keys(JOINTS),
  text('継手の地震時の許容屈曲角', "A joint's allowable angle in an earthquake"),
  '°',
  positive,
);
const STRAIN = parameterSet(
  'seismic.strain',
  BY_CLASS,
  text('レベル1・2の許容ひずみ', 'Allowable strain at levels 1 and 2'),
  '%',
  z.strictObject({ level1: positive, level2: positive }),
);
const BUCKLING = parameterSet(
  'seismic.steel-strain',
  ['1', '2'],
  text(
    '地震動レベルごとの、鋼管の許容ひずみ k·t/D の k',
    "For each level: k in steel's allowable strain, k·t/D",
  ),
  '%',
  positive,
);

export type Aspect = 'stress' | 'expansion' | 'jointAngle' | 'strain';

export interface Allowance {
  limit: number;
  /** The pack's own limit, where the workbook states one too. */
  listed?: number;
  isStated: boolean;
  cell?: string;
}

/** In N/mm². */
export function proofStressOf(c: Context, pipe: Pipe): number | undefined {
  const stated = c.given(pipe, 'proofStress');
  return stated === undefined ? listedFor(c, pipe, PROOF_STRESS) : fromSi(stated, 'N/mm2');
}

function listedStrain(c: Context, pipe: Pipe, level: QuakeLevel): number | undefined {
  const listed = listedFor(c, pipe, STRAIN)?.[`level${level}`];
  if (listed !== undefined || pipe.material !== 'steel') return listed;
  const { diameter, wall, modulus } = beamOf(c, pipe);
  const buckling = (c.read(BUCKLING(level)) * wall) / diameter;
  if (level === '2') return buckling;
  const yielding = proofStressOf(c, pipe);
  if (yielding === undefined && c.given(pipe, 'allowableStrain1') === undefined)
    throw c.missing(pipe, 'proofStress');
  return Math.min(buckling, (1e5 * (yielding ?? Infinity)) / modulus);
}

function listedLimit(c: Context, pipe: Pipe, aspect: Aspect, level: QuakeLevel): number | undefined {
  if (aspect === 'stress') return listedFor(c, pipe, PROOF_STRESS);
  if (aspect === 'strain') return listedStrain(c, pipe, level);
  const joint = c.given(pipe, 'joint');
  const listed = joint && c.find((aspect === 'expansion' ? EXPANSION : ANGLE)(joint));
  return listed && aspect === 'expansion' ? 10 * listed * unitLengthOf(c, pipe) : listed;
}

/** In the unit of the rule. The workbook's lowest value governs over the pack's. */
export function allowanceOf(c: Context, pipe: Pipe, aspect: Aspect, level: QuakeLevel): Allowance {
  const key = (
    {
      stress: 'proofStress',
      expansion: 'allowableExpansion',
      jointAngle: 'jointDeflection',
      strain: `allowableStrain${level}`,
    } as const
  )[aspect];
  const [stated] = [
    { value: c.given(pipe, key), cell: pipe.source.cells[key] },
    ...resultsFor(c, pipe, level).map((row) => ({
      value: c.given(row, `${aspect}Limit`),
      cell: row.source.cells[`${aspect}Limit`],
    })),
  ]
    .filter(({ value }) => value !== undefined)
    .sort((a, b) => a.value! - b.value!);
  const listed = listedLimit(c, pipe, aspect, level);
  if (stated) {
    const limit = fromSi(stated.value!, TABLES.pipes.columns.get(key)!.unit!);
    return { limit, listed, isStated: true, cell: stated.cell };
  }
  if (listed === undefined) throw c.missing(pipe, key);
  return { limit: listed, isStated: false };
}
