import { type Analysis, type Context, NotChecked, num, sig } from '@pipeaudit/audit/kit';
import { fromSi, type Pipe, type RowIn, text } from '@pipeaudit/design';
import {
  settlementByCompressibility,
  settlementByCompressionIndex,
  settlementByVoidRatio,
} from '@pipeaudit/engine';

type Layer = RowIn<'soilLayers'>;

/** One layer's settlement δ, in m. */
export interface Consolidation {
  layer: Layer;
  delta: number;
  formula: string;
  /** The formula with its numbers put in. */
  numbers: () => string;
}

/** The layers under each pipe. Those under `undefined` serve the rest. */
export const layersByPipe: Analysis<ReadonlyMap<string | undefined, Layer[]>> = (c) => {
  const layers = new Map<string | undefined, Layer[]>();
  // A layer whose pipe id is unreadable could lie under any pipe.
  for (const layer of c.each(c.design.soilLayers, (each) => c.readable(each, 'pipe')))
    layers.set(layer.pipe, [...(layers.get(layer.pipe) ?? []), layer]);
  return layers;
};

/** ΔP in kN/m², and how it was found. */
function loadIncrease(c: Context, pipe: Pipe, layer: Layer): [number, string] {
  const stated = c.given(layer, 'loadIncrease');
  if (stated !== undefined) return [fromSi(stated, 'kN/m2'), num(fromSi(stated, 'kN/m2'))];
  const influence = c.given(layer, 'influence');
  if (influence === undefined) throw c.missing(layer, 'loadIncrease', 'influence');
  const added = fromSi(c.need(pipe, 'addedLoad').addedLoad, 'kN/m2');
  return [influence * added, `(${influence} × ${num(added)})`];
}

function byVoidRatio(c: Context, layer: Layer, H: number): Consolidation {
  const { initialVoidRatio: e0, finalVoidRatio: e } = c.need(layer, 'initialVoidRatio', 'finalVoidRatio');
  if (e > e0) {
    throw new NotChecked({
      reason: text(
        '載荷後の間隙比が初期間隙比より大きくなっています。',
        'The void ratio after loading is above the initial one.',
      ),
      remedy: text('二つの間隙比を確認してください。', 'Check the two void ratios.'),
      cells: [layer.source.cells.finalVoidRatio, layer.source.cells.initialVoidRatio],
    });
  }
  const numbers = (): string => `(${e0} − ${e})/(1 + ${e0}) × ${H}`;
  return { layer, delta: settlementByVoidRatio(e0, e, H), formula: '(e0 − e)/(1 + e0)·H', numbers };
}

function byCompressibility(c: Context, pipe: Pipe, layer: Layer, H: number): Consolidation {
  const mv = fromSi(c.need(layer, 'compressibility').compressibility, 'm2/kN');
  const [deltaP, load] = loadIncrease(c, pipe, layer);
  const numbers = (): string => `${sig(mv)} × ${load} × ${H}`;
  return { layer, delta: settlementByCompressibility(mv, deltaP, H), formula: 'mv·ΔP·H', numbers };
}

function byCompressionIndex(c: Context, pipe: Pipe, layer: Layer, H: number): Consolidation {
  const [{ compressionIndex: Cc, initialVoidRatio: e0, existingLoad }, [deltaP, load]] = c.all(
    () => c.need(layer, 'compressionIndex', 'initialVoidRatio', 'existingLoad'),
    () => loadIncrease(c, pipe, layer),
  );
  const P = fromSi(existingLoad, 'kN/m2');
  return {
    layer,
    delta: settlementByCompressionIndex(Cc, e0, P, deltaP, H),
    formula: 'Cc/(1 + e0)·H·log((P + ΔP)/P)',
    numbers: () => `${Cc}/(1 + ${e0}) × ${H} × log((${num(P)} + ${load})/${num(P)})`,
  };
}

/** Calculates the layer by each formula for which its row has inputs, and keeps the largest settlement. */
function consolidationOf(c: Context, pipe: Pipe, layer: Layer): Consolidation {
  const H = c.need(layer, 'thickness').thickness;
  const begun = (
    [
      ['finalVoidRatio', () => byVoidRatio(c, layer, H)],
      ['compressibility', () => byCompressibility(c, pipe, layer, H)],
      ['compressionIndex', () => byCompressionIndex(c, pipe, layer, H)],
    ] as const
  ).filter(([key]) => c.given(layer, key) !== undefined);
  if (begun.length === 0) {
    throw new NotChecked({
      reason: text(
        '土層に、載荷後間隙比、体積圧縮係数、圧縮指数のいずれか一つが必要です。',
        'A soil layer needs one of the final void ratio, the volume compressibility and the compression index.',
      ),
      gaps: c.missing(layer, 'finalVoidRatio', 'compressibility', 'compressionIndex').gaps,
    });
  }
  return c.each(begun, ([, work]) => work()).reduce((most, each) => (each.delta > most.delta ? each : most));
}

export function consolidationsUnder(c: Context, pipe: Pipe): Consolidation[] {
  const lost = c.design.problems.find(({ lostRowOf }) => lostRowOf === 'soilLayers');
  if (lost) {
    throw new NotChecked({
      reason: text(
        '土層の表に読めない行があるため、沈下量を合計できません。',
        'A row of the soil layers could not be read, so the settlement cannot be summed.',
      ),
      remedy: lost.remedy,
      cells: lost.cells,
    });
  }
  const byPipe = c.use(layersByPipe);
  const layers = byPipe.get(pipe.id) ?? byPipe.get(undefined);
  if (!layers) throw c.missingTable('soilLayers', 'thickness', 'compressibility', 'loadIncrease');
  return c.each(layers, (layer) => {
    // The finding cites the cell that puts the layer under this pipe.
    c.given(layer, 'pipe');
    return consolidationOf(c, pipe, layer);
  });
}
