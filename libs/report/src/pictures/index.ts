import { type Result } from '@pipeaudit/audit';
import { flPlots } from './fl-plot';
import { type Picture } from './frame';
import { levelsOf } from './levels';
import { longSection } from './long-section';
import { Standings } from './marks';
import { networkDiagram } from './network-diagram';
import { routesOf } from './routes';
import { appurtenancesAlong } from './section-appurtenances';
import { treeOf } from './tree';

export { type Picture };

const MOST_BORINGS = 12;

function ofNetwork(result: Result, mostSections: number): Picture[] {
  if (!result.layout) return [];
  const tree = treeOf(result.layout, result.hydraulics.byStandard);
  if (tree.steps.length === 0) return [];
  const standings = new Standings(result.findings);
  const appurtenancesOn = appurtenancesAlong(result.layout);
  const input = { result, standings, levels: levelsOf(result), isSewer: tree.isSewer, appurtenancesOn };
  const sections: Picture[] = [];
  for (const legs of routesOf(tree, standings, mostSections)) {
    const section = longSection(input, legs, sections.length + 1);
    if (section) sections.push(section);
  }
  return [...sections, networkDiagram(tree, standings, result.lang)];
}

/**
 * Up to `mostSections` long sections, the network diagram, then FL down each boring. Nothing is drawn until `svg()`
 * asks for it.
 */
export function picturesOf(result: Result, mostSections = 12): Picture[] {
  return [...ofNetwork(result, mostSections), ...flPlots(result, MOST_BORINGS)];
}
