import { readFileSync } from 'node:fs';
import { checkWorkbook } from '@pipeaudit/checker';
import { outside } from './folder';

/** The toolkit's codes. Flow units below LPS go with feet. */
const [EN_NODECOUNT, EN_HEAD, EN_LPS] = [0, 10, 5];

async function epanetHeads(input: Buffer): Promise<Map<string, number>> {
  const { Project, Workspace } = await import('epanet-js');
  const workspace = new Workspace();
  await workspace.loadModule();
  workspace.writeFile('network.inp', input);
  const project = new Project(workspace);
  project.open('network.inp', 'network.rpt', '');
  project.openH();
  project.initH(0);
  project.runH();
  const metres = Number(project.getFlowUnits()) < EN_LPS ? 0.3048 : 1;
  const heads = new Map<string, number>();
  for (let node = 1; node <= project.getCount(EN_NODECOUNT); node++)
    heads.set(project.getNodeId(node), metres * project.getNodeValue(node, EN_HEAD));
  project.closeH();
  project.close();
  return heads;
}

it.each(['Net1', 'Net2', 'Net3', 'TwoLoop', 'JSCE-4-1'])(
  '%s agrees with EPANET at time 0 within 5 cm',
  async (file) => {
    const input = readFileSync(outside('networks', `${file}.inp`));
    const expected = await epanetHeads(input);
    const { nodes } = (await checkWorkbook(input, { file })).result.hydraulics.asSubmitted;
    expect(nodes.map(({ id }) => id).sort()).toEqual([...expected.keys()].sort());
    expect(Math.max(...nodes.map(({ id, head }) => Math.abs(head - expected.get(id)!)))).toBeLessThan(0.05);
  },
);
