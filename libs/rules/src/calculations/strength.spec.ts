import {
  CONCRETE500,
  FARM_IRON,
  FARM_PE,
  FARM_PVC,
  FARM_STEEL,
  FRPM600,
  IRON300,
  star,
  STEEL900,
  VU400,
} from '../structure/testing/pipes';
import { resultOf } from '../testing/check';

/** Works a line out as a calculator would. */
function keyIn(numbers) {
  const expression = numbers
    .replace(/×/g, '*')
    .replace(/−/g, '-')
    .replace(/\^/g, '**')
    .replace(/[²³⁴⁵]/g, (power) => `**${'²³⁴⁵'.indexOf(power) + 2}`)
    .replace(/°/g, '*π/180')
    .replace(/π/g, 'Math.PI')
    .replace(/√/g, 'sqrt')
    .replace(/\b(sqrt|exp|sin|tan|min|max)\(/g, 'Math.$1(');
  return new Function(`return ${expression}`)();
}

const sheetOf = (pipes, options) =>
  resultOf(star(pipes), options).calculations.filter(({ id }) => id.startsWith('structure-'));
const deep = { cover: 4, trenchWidth: 1.8, standardTrenchWidth: 1.5 };
const IRRIGATION = [
  VU400,
  { ...VU400, ...deep },
  IRON300,
  { ...IRON300, size: 1000, vehicle: 'none' },
  STEEL900,
  FRPM600,
  CONCRETE500,
  { ...CONCRETE500, cover: 5, trenchWidth: undefined, projection: 0.5, bedding: 'concrete' },
];
const FARM = [
  FARM_PVC,
  FARM_IRON,
  { ...FARM_IRON, ...deep, size: 1200 },
  FARM_STEEL,
  { ...FARM_PE, cover: 0.5 },
];

describe('the structural calculation sheet', () => {
  it.each([
    ['irrigation-r3', IRRIGATION],
    ['irrigation-h21', IRRIGATION],
    ['farm-water', FARM],
  ])('can be followed with a calculator, under %s', (standard, pipes) => {
    const [, ...tables] = sheetOf(pipes, { standard });
    expect(tables).toHaveLength(pipes.length);
    for (const { rows } of tables) {
      const lines = rows.filter(({ cells, status }) => cells[3] && !status);
      expect(lines.length).toBeGreaterThan(5);
      const wrong = lines.filter(
        ({ cells }) => !(Math.abs(keyIn(cells[3]) - Number(cells[4])) <= 5e-4 * Math.abs(Number(cells[4]))),
      );
      expect(wrong).toEqual([]);
    }
  });

  it('lists every pipe that could be calculated, and never as a pass if part could not', () => {
    const [summary] = sheetOf(
      [VU400, STEEL900, { ...FRPM600, testLoad: undefined }, { ...VU400, cover: undefined }],
      {},
    );
    expect(summary.rows.map(({ cells, status }) => [cells[0], status])).toEqual([
      ['P0', 'pass'],
      ['P1', 'fail'],
      ['P2', 'not-checked'],
    ]);
  });

  it('writes out the worst of the pipes that are laid alike, failures first', () => {
    const [, ...tables] = sheetOf([{ ...VU400, pressure: 0.1 }, VU400, STEEL900], { lang: 'ja' });
    expect(tables.map(({ title }) => title)).toEqual([
      '管路 P2: 鋼管 STW400 φ900',
      '管路 P1: 硬質ポリ塩化ビニル管 VU φ400',
    ]);
  });

  it('is left out when nothing could be calculated', () => {
    expect(sheetOf([{ ...VU400, cover: undefined }], {})).toEqual([]);
  });
});
