import { type Result } from '@pipeaudit/audit';
import { finding, result } from './results';

/** A result for pipes given as "from>to", each 100 m long, that fall 1 m a node from a tank at the first. */
export function network(courses: string[], overrides: Partial<Result> = {}): Result {
  const pipes = courses.map((course, i) => {
    const [from, to] = course.split('>');
    return { id: `P${i + 1}`, from, to, length: 100, size: 200, staticLevel: 60 };
  });
  const ids = [...new Set(pipes.flatMap(({ from, to }) => [from, to]))];
  const nodes = ids.map((id, i) => ({
    id,
    groundLevel: 50 - i,
    centreLevel: 48 - i,
    fixedHead: i ? undefined : 60,
  }));
  const state = (loss: number) => ({ nodes: ids.map((id, i) => ({ id, head: 60 - loss * i })), pipes: [] });
  return result({
    baseline: 'old',
    layout: { nodes, pipes },
    hydraulics: { asSubmitted: state(0.5), byStandard: state(0.5), byBaseline: state(0.7) },
    findings: pipes.map(({ id }) => finding({ subject: id, status: 'pass' })),
    ...overrides,
  });
}
