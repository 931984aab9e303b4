import { type SteadyNetwork } from '@pipeaudit/engine';

/** The toolkit's codes. */
const EN_INITFLOW = 10;
const EN_HEAD = 10;

const PIPE_STATUS = { open: 'Open', closed: 'Closed', check: 'CV' };

/** The network as an EPANET input file, in L/s. Every elevation is 0, so a pressure is a head. */
export function epanetInput({ nodes, pipes, valves = [] }: SteadyNetwork, accuracy: number): string {
  return [
    '[JUNCTIONS]',
    ...nodes.flatMap((node, i) => (node.fixedHead === undefined ? `N${i} 0 ${node.demand * 1000}` : [])),
    '[RESERVOIRS]',
    ...nodes.flatMap((node, i) => (node.fixedHead === undefined ? [] : `N${i} ${node.fixedHead}`)),
    '[PIPES]',
    ...pipes.map(
      ({ from, to, length, diameter, c, lossCoefficient, status = 'open' }, k) =>
        `P${k} N${from} N${to} ${length} ${diameter * 1000} ${c} ${lossCoefficient} ${PIPE_STATUS[status]}`,
    ),
    '[VALVES]',
    ...valves.map(({ from, to, setHead }, k) => `V${k} N${from} N${to} 300 PRV ${setHead} 0`),
    '[OPTIONS]',
    'Units LPS',
    'Headloss H-W',
    `Accuracy ${accuracy}`,
    '[END]',
  ].join('\n');
}

export interface EpanetModel {
  /** Orders the matrix and solves at time 0. Reading the input is not part of it. */
  solve(): void;
  /** Of the last solution. */
  head(node: number): number;
  close(): void;
}

interface Workspace {
  loadModule(): Promise<void>;
  writeFile(name: string, content: string): void;
}

/** What is used of epanet-js. Its own declarations do not resolve under Node's module rules. */
interface Toolkit {
  Workspace: new () => Workspace;
  Project: new (workspace: Workspace) => {
    open(input: string, report: string, output: string): void;
    openH(): void;
    initH(flag: number): void;
    runH(): void;
    closeH(): void;
    getNodeIndex(id: string): number;
    getNodeValue(index: number, property: number): number;
    close(): void;
  };
}

/** Loads a network into epanet-js. 0.001 is EPANET's own default accuracy. */
export async function openInEpanet(network: SteadyNetwork, accuracy = 0.001): Promise<EpanetModel> {
  const toolkit: Toolkit = await import('epanet-js');
  const { Project, Workspace } = toolkit;
  const workspace = new Workspace();
  await workspace.loadModule();
  workspace.writeFile('network.inp', epanetInput(network, accuracy));
  const project = new Project(workspace);
  project.open('network.inp', 'network.rpt', '');
  return {
    solve() {
      project.openH();
      project.initH(EN_INITFLOW);
      project.runH();
      project.closeH();
    },
    head: (node) => project.getNodeValue(project.getNodeIndex(`N${node}`), EN_HEAD),
    close: () => project.close(),
  };
}
