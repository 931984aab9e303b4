import { type Analysis, type Context, num, roundUp } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, type Text, text } from '@pipeaudit/design';
import { byStandard } from '../analyses/by-standard';
import { catalogueSizes } from '../analyses/catalogue';
import { boreOf } from '../analyses/dimensions';
import { type CaseName } from '../analyses/flow-cases';

/** Hazen-Williams: at one flow, the loss goes as D to this power. */
const EXPONENT = -4.87;
const MOST_STEPS = 12;
/** Each proof solves the network again, so a design gets only so many. */
const MOST_PROOFS = 10;

const proofs: Analysis<{ left: number }> = () => ({ left: MOST_PROOFS });

interface Sized {
  pipe: Pipe;
  diameter: number;
}

/** The same pipe in the next size that the catalogue has for its class. */
export function nextSize(c: Context, pipe: Pipe): Sized | undefined {
  if (!pipe.material || pipe.size === undefined) return undefined;
  const blank = {
    innerDiameter: undefined,
    outerDiameter: undefined,
    thickness: undefined,
    liningThickness: undefined,
  };
  for (const size of catalogueSizes(c, pipe.material).filter((each) => each > pipe.size!)) {
    const larger = { ...pipe, ...blank, size };
    const bore = c.attempt(() => boreOf(c, larger));
    if (bore) return { pipe: larger, diameter: bore.inner };
  }
  return undefined;
}

/**
 * The pipes that `propose` changes, if the design passes with them. Undefined once MOST_PROOFS have been made
 * for this design.
 */
export function proved(
  c: Context,
  propose: () => Pipe[] | undefined,
  passes: (changed: Context) => boolean,
): Pipe[] | undefined {
  const pipes = c.use(proofs).left-- > 0 ? propose() : undefined;
  if (!pipes) return undefined;
  const changed = new Map(pipes.map((pipe) => [pipe.source, pipe]));
  const design = { ...c.design, pipes: c.design.pipes.map((pipe) => changed.get(pipe.source) ?? pipe) };
  return c.supposing(design, passes) ? pipes : undefined;
}

/** Enlarges, a size at a time, whichever pipe on the way saves the most head, until the shortfall is made up. */
function enlargedOnTheWay(c: Context, node: Node, flowCase: CaseName, shortfall: number): Pipe[] | undefined {
  const solution = c.use(byStandard, flowCase);
  const { pipes } = solution.graph;
  const way = solution.cut.routes
    .linksTo(solution.arrivalAt(node))
    .flatMap((k) => (k < pipes.length ? { pipe: pipes[k], loss: solution.loss(pipes[k]) } : []))
    .sort((a, b) => b.loss - a.loss)
    .slice(0, MOST_STEPS)
    .map(({ pipe, loss }) => ({ pipe, loss, diameter: solution.modelOf(pipe).diameter, enlarged: false }));
  for (let step = 0, left = shortfall; step < MOST_STEPS; step++) {
    const options = way.flatMap((now) => {
      const next = nextSize(c, now.pipe);
      return next ? { now, next, saving: now.loss * (1 - (next.diameter / now.diameter) ** EXPONENT) } : [];
    });
    options.sort((a, b) => b.saving - a.saving);
    // Of the pipes that would finish the job alone, the shortest is the cheapest to change.
    const enough = options
      .filter(({ saving }) => saving >= left)
      .sort((a, b) => a.now.pipe.length! - b.now.pipe.length!);
    const best = enough.at(0) ?? options.at(0);
    if (!best) return undefined;
    Object.assign(best.now, best.next, { loss: best.now.loss - best.saving, enlarged: true });
    left -= best.saving;
    if (left <= 0) return way.filter(({ enlarged }) => enlarged).map(({ pipe }) => pipe);
  }
  return undefined;
}

/** How to make up a shortfall of head at a node. A change of size is offered only once `passes` has proved it. */
export function headRemedy(
  c: Context,
  node: Node,
  flowCase: CaseName,
  shortfall: number,
  passes: (changed: Context) => boolean,
): Text {
  const lift = num(roundUp(shortfall, 2), 2);
  const pipes = proved(c, () => enlargedOnTheWay(c, node, flowCase, shortfall), passes);
  if (!pipes) {
    return text(
      `上流の管径を大きくする、水源の水位を上げる、加圧するなどして、この節点の動水位を ${lift} m 以上高くしてください。`,
      `Raise the head here by at least ${lift} m: with larger pipes upstream, a higher supply level or a pump.`,
    );
  }
  const ja = pipes.map(({ id, size }) => `管路 ${id} を φ${size}`).join('、');
  const en = pipes.map(({ id, size }) => `pipe ${id} to ${size} mm`).join(', ');
  return text(
    `${ja} にすれば満足します（再計算で確認済み）。または動水位を ${lift} m 以上高くしてください。`,
    `Enlarge ${en}: recalculated, that passes. Or raise the head here by at least ${lift} m.`,
  );
}
