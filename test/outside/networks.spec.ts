import { readFileSync } from 'node:fs';
import { epanetHeads, largestDifference, ourHeads } from '../e2e/epanet/heads';
import { outside } from './folder';

const FILES = {
  networks: ['Net1', 'Net2', 'Net3', 'TwoLoop', 'JSCE-4-1'],
  'more-networks': [
    '2PRVs-aquis',
    'Balerma',
    'JEP5-13',
    'NET1-PBV',
    'NET1emit',
    'anytown-3',
    'ky6',
    'simpson_test',
  ],
};

it.each(Object.entries(FILES).flatMap(([folder, names]) => names.map((name) => [name, folder])))(
  '%s agrees with EPANET at time 0 within 5 cm',
  async (name, folder) => {
    const input = readFileSync(outside(folder, `${name}.inp`));
    const [heads, ours] = [await epanetHeads(input), await ourHeads(input)];
    expect([...ours.keys()].sort()).toEqual([...heads.keys()].sort());
    expect(largestDifference(ours, heads)).toBeLessThan(0.05);
  },
);
