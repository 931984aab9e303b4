import { checkWorkbook } from '@pipeaudit/checker';

/** The toolkit's codes. Flow units below LPS go with feet. */
const [EN_NODECOUNT, EN_HEAD, EN_LPS] = [0, 10, 5];

let loading;

async function loadToolkit() {
  const { Project, Workspace } = await import('epanet-js');
  const workspace = new Workspace();
  await workspace.loadModule();
  return { Project, workspace };
}

/** The heads that epanet-js gives at time 0, in m. */
export async function epanetHeads(input: Buffer): Promise<Map<string, number>> {
  const { Project, workspace } = await (loading ??= loadToolkit());
  workspace.writeFile('network.inp', input);
  const project = new Project(workspace);
  const heads = new Map<string, number>();
  // epanet-js prints a warning for each negative pressure or idle pump.
  const { warn } = console;
  console.warn = () => undefined;
  try {
    project.open('network.inp', 'network.rpt', '');
    project.openH();
    project.initH(0);
    project.runH();
    const metres = Number(project.getFlowUnits()) < EN_LPS ? 0.3048 : 1;
    for (let node = 1; node <= project.getCount(EN_NODECOUNT); node++)
      heads.set(project.getNodeId(node), metres * project.getNodeValue(node, EN_HEAD));
    project.closeH();
  } finally {
    console.warn = warn;
    project.close();
  }
  return heads;
}

export async function ourHeads(input: Buffer): Promise<Map<string, number>> {
  const { result } = await checkWorkbook(input, { file: 'network.inp', lang: 'en' });
  return new Map(result.hydraulics.asSubmitted.nodes.map(({ id, head }) => [id, head]));
}

/** In m. It is Infinity if a node has no head of ours. */
export function largestDifference(ours: Map<string, number>, theirs: Map<string, number>): number {
  return Math.max(...[...theirs].map(([id, head]) => Math.abs((ours.get(id) ?? Infinity) - head)));
}
