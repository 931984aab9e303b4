import { type Layout } from '@pipeaudit/audit';
import { network } from '../testing/networks';
import { picturesOf } from '.';

function sectionWith(pipes: string[], appurtenances: Layout['appurtenances']) {
  const drawn = network(pipes, { lang: 'en' });
  drawn.layout!.appurtenances = appurtenances;
  return picturesOf(drawn)[0];
}

/** Where the upright stems of this colour stand, as shares of the plot's width, which runs from 84 to 962. */
const stemsIn = (svg: string, colour: string) =>
  [...svg.matchAll(new RegExp(`d="M([\\d.]+) [\\d.]+L\\1 [\\d.]+" fill="none" stroke="${colour}"`, 'g'))].map(
    ([, x]) => Number(((Number(x) - 84) / 878).toFixed(2)),
  );

it('draws each at its distance, whichever way its pipe was entered, and marks the missing one', () => {
  const section = sectionWith(
    ['T>a', 'b>a'],
    [
      { kind: 'valve', pipe: 'P1', offset: 20 },
      { kind: 'drain', pipe: 'P2', offset: 20 },
      { kind: 'air-valve', node: 'a', missing: true },
    ],
  );
  expect([stemsIn(section.svg(), '#0b3d66'), stemsIn(section.svg(), '#c01818')]).toEqual([[0.1, 0.9], [0.5]]);
  expect(section.description).toMatch(/Section valve: pipe P1\. No air valve: a\. Drain: pipe P2\.$/);
});
