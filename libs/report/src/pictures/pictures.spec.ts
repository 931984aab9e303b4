import { Resvg } from '@resvg/resvg-wasm';
import fc from 'fast-check';
import { renderReport } from '../report';
import { network } from '../testing/networks';
import { open, sheetOf } from '../testing/read';
import { finding, result } from '../testing/results';
import { picturesOf } from '.';
import { glyphOf } from './glyphs';
import { lanesOf } from './lanes';
import { levelsOf } from './levels';
import { STANDING_PENS, Standings } from './marks';
import { pngOf } from './png';
import { routesOf } from './routes';
import { PENS } from './section-plot';
import { treeOf } from './tree';

const BRANCHED = ['T>a', 'a>b', 'b>c', 'c>d', 'a>e', 'e>f', 'g>b'];

function routes(of: ReturnType<typeof result>) {
  return routesOf(treeOf(of.layout!, of.hydraulics.byStandard), new Standings(of.findings), 9);
}
const ids = (of: ReturnType<typeof result>) =>
  routes(of).map((legs) => legs.map(({ pipe }) => pipe.id).join(' '));

/** The points of the plotted line of this colour. The path before it is its sample in the legend. */
function plotted(svg: string, colour: string): number[][] {
  const [, path] = [...svg.matchAll(new RegExp(`d="M([^"]+)" fill="none" stroke="${colour}"`, 'g'))].at(-1)!;
  return path.split('L').map((point) => point.split(' ').map(Number));
}

describe('routes', () => {
  it('start with the longest, and go on until every pipe is shown', () => {
    expect(ids(network(BRANCHED))).toEqual(['P1 P2 P3 P4', 'P1 P5 P6', 'P1 P2 P7']);
  });

  it('prefer a deficiency to length after the first', () => {
    expect(ids(network(BRANCHED, { findings: [finding({ subject: 'P7' })] }))[1]).toBe('P1 P2 P7');
  });

  it('follow the flow, whichever way a pipe was entered', () => {
    const solved = network(['b>a', 'T>a']);
    solved.hydraulics.byStandard.pipes = [
      { id: 'P1', flow: -1, velocity: 1 },
      { id: 'P2', flow: 1, velocity: 1 },
    ];
    expect(routes(solved)[0].map(({ start, end, reversed }) => [start.id, end.id, reversed])).toEqual([
      ['T', 'a', false],
      ['a', 'b', true],
    ]);
  });

  it('run down a sewer to its outfall', () => {
    const sewer = network(['a>b', 'b>c', 'c>out', 'd>c']);
    sewer.layout!.nodes.forEach((node) => delete node.fixedHead);
    sewer.layout!.pipes.forEach((pipe) => Object.assign(pipe, { fromInvert: 41, toInvert: 40 }));
    expect(ids(sewer)).toEqual(['P1 P2 P3', 'P4 P3']);
    expect(levelsOf(sewer).crown(routes(sewer)[0][0])).toEqual([41.2, 40.2]);
  });

  it('pass through a pump', () => {
    const pumped = network(['T>a', 'b>c']);
    Object.assign(pumped.layout!, { devices: [{ id: 'K', kind: 'pump', from: 'a', to: 'b' }] });
    expect(ids(pumped)).toEqual(['P1 K P2']);
  });
});

describe('a long section', () => {
  it('plots each level to one scale', () => {
    const svg = picturesOf(network(['T>a', 'a>b']))[0].svg();
    const [ground, grade, baseline, still] = (['ground', 'grade', 'baselineGrade', 'static'] as const).map(
      (name) => plotted(svg, PENS[name].colour),
    );
    // At the tank the ground is at 50 m and the water at 60 m.
    const levelAt = ([, y]: number[]) => 60 - (10 * (y - still[0][1])) / (ground[0][1] - still[0][1]);
    expect([ground, grade, baseline].map((line) => Number(levelAt(line.at(-1)!).toFixed(1)))).toEqual([
      48, 59, 58.6,
    ]);
    expect(grade[1][0]).toBeCloseTo((grade[0][0] + grade.at(-1)![0]) / 2, 0);
  });

  it('takes the surge envelope over every scenario, along the route', () => {
    const transients = [
      { scenario: 'A', nodes: [], pipes: [{ id: 'P2', maxHead: [90, 80, 60], minHead: [1, 2, 3] }] },
      { scenario: 'B', nodes: ['a', 'b'].map((id) => ({ id, maxHead: 70, minHead: 2 })) },
    ];
    const surging = network(['T>a', 'b>a'], { transients });
    const [first, second] = routes(surging)[0];
    const { surgeMax, surgeMin } = levelsOf(surging);
    expect([surgeMax(first), surgeMax(second), surgeMin(second)]).toEqual([[], [70, 80, 90], [2, 2, 1]]);
  });

  it('is left out when no level is known', () => {
    const flat = result({ layout: { nodes: [], pipes: [{ id: 'P1', from: 'a', to: 'b' }] } });
    expect(picturesOf(flat).map(({ id }) => id)).toEqual(['network']);
    expect(picturesOf(result())).toEqual([]);
  });
});

describe('the network diagram', () => {
  it('gives each pipe the worst of its findings, and no pass to one that has none', () => {
    const findings = [
      finding({ subject: 'P1', status: 'pass' }),
      finding({ subject: 'P1' }),
      finding({ subject: 'P2', status: 'pass' }),
      finding({ subject: 'P2', subjectType: 'node' }),
    ];
    const picture = picturesOf(network(['T>a', 'a>b', 'b>c'], { findings })).at(-1)!;
    expect(picture.description).toContain('Fail 1, Not fully checked 1, Pass 1');
    // One cross in the legend, and one on the pipe.
    expect(picture.svg().split(`fill="${STANDING_PENS.fail.colour}" stroke=`)).toHaveLength(3);
  });

  it('shows every pipe once and no two nodes in one place, whatever the network', () => {
    const course = fc.tuple(fc.nat(9), fc.nat(9)).map((ends) => ends.join('>'));
    fc.assert(
      fc.property(fc.array(course, { minLength: 1, maxLength: 16 }), (courses) => {
        const any = network(courses);
        const { steps } = treeOf(any.layout!, any.hydraulics.byStandard);
        expect(steps.flatMap(({ via }) => via?.pipe.id ?? []).sort()).toEqual(
          any.layout!.pipes.map(({ id }) => id).sort(),
        );
        const places = [...lanesOf(steps)].map(([{ depth }, lane]) => `${depth} ${lane}`);
        expect(new Set(places).size).toBe(any.layout!.nodes.length);
        for (const picture of picturesOf(any, 2)) expect(picture.svg()).not.toMatch(/NaN|Infinity|undefined/);
      }),
      { seed: 8, numRuns: 60 },
    );
  });
});

it("draws labels as outlines, so that they need no font and a user's text is never markup", async () => {
  const [section] = picturesOf(network(['取水工><script "&'], { lang: 'ja' }));
  const svg = section.svg();
  expect(new Set(svg.match(/<\w+/g))).toEqual(new Set(['<svg', '<defs', '<path', '<g', '<use']));
  for (const character of '取水工縦断図') {
    expect(glyphOf(character).index).toBeGreaterThan(0);
    expect(svg).toContain(glyphOf(character).outline);
  }
  // The renderer has no access to any font.
  await pngOf(svg);
  const { pixels } = new Resvg(svg).render();
  const titleRow = pixels.subarray(4 * 20 * section.width, 4 * 21 * section.width);
  expect(Math.min(...titleRow)).toBeLessThan(100);
});

it('writes a PNG that another decoder turns back into the same pixels', async () => {
  const svgOf = (content: string) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="3" height="2">${content}</svg>`;
  const png = await pngOf(svgOf('<path d="M1 1h1v1h-1Z" fill="#c81e32"/>'));
  const image = `<image width="3" height="2" image-rendering="optimizeSpeed" href="data:image/png;base64,${png.toString('base64')}"/>`;
  const white = [255, 255, 255, 255];
  expect([...new Resvg(svgOf(image)).render().pixels]).toEqual(
    [white, white, white, white, [200, 30, 50, 255], white].flat(),
  );
});

it('writes whole points in the outline of a character that touches its baseline', () => {
  for (const character of '水工動勾距離弧') {
    expect(glyphOf(character).outline).toMatch(/^([ML]-?\d+ -?\d+|Q-?\d+( -?\d+){3}|Z)+$/);
  }
});

it('puts the pictures in the report', async () => {
  const book = await open(renderReport(network(['T>a', 'a><b "&'])));
  const images = sheetOf(book, 'Figures').getImages();
  expect(images).toHaveLength(2);
  const png = book.getImage(Number(images[1].imageId)).buffer as unknown as Buffer;
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(images[1].range.tl.nativeRow).toBeGreaterThan(28);
});
