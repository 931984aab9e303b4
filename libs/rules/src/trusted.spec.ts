import { designOf } from '@pipeaudit/design';
import { line, resultOf } from './testing/check';

const columnsOf = (draft: Parameters<typeof resultOf>[0]) =>
  resultOf(draft, { standard: 'irrigation-h21' }).trusted!.map(({ column }) => column);

describe('the inputs taken on trust', () => {
  it('include those that a pass reads through the solution of the network, each once and with its cells', () => {
    const design = designOf(line({}, { conditions: { lossFactor: 1.1 } }), 'en');
    expect(resultOf(design).trusted!.filter(({ column }) => column.startsWith('Demand'))).toMatchObject([
      { sheet: 'Nodes', cells: [design.nodes[1].source.cells.demand], hasMoreCells: false },
    ]);
  });

  it('leave out an input that only a failure reads', () => {
    const needing = (requiredHead: number) =>
      columnsOf(line({}, { conditions: { lossFactor: 1.1 }, outlet: { requiredHead } }));
    expect(needing(20)).toContain('Required head (m)');
    expect(needing(60)).not.toContain('Required head (m)');
  });

  it('name only the first few cells of a long column', () => {
    const { nodes, pipes, ...rest } = line({}, { conditions: { lossFactor: 1.1 } });
    const ids = Array.from({ length: 60 }, (_, i) => `N${i}`);
    const { trusted } = resultOf({
      ...rest,
      nodes: [nodes![0], ...ids.map((id) => ({ ...nodes![1], id }))],
      pipes: ids.map((to) => ({ ...pipes![0], id: `P${to}`, to })),
    });
    const { cells, hasMoreCells } = trusted!.find(({ column }) => column === 'Length (m)')!;
    expect([cells.length, hasMoreCells]).toEqual([6, true]);
  });
});
