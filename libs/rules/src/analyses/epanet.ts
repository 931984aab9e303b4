import { type Analysis, type Context, NotChecked } from '@pipeaudit/audit/kit';
import { type EpanetModel, type Node, type Pipe, text, type Unsupported } from '@pipeaudit/design';
import { type Emitter, type FrictionLaw, type SteadyNode, type ValveControl } from '@pipeaudit/engine';

/** The parts of an EPANET file that no column holds, by id. All are empty for a workbook. */
interface EpanetParts {
  roughness: ReadonlyMap<string, number>;
  emitters: ReadonlyMap<string, Emitter>;
  emptyTanks: ReadonlySet<string>;
  fullTanks: ReadonlySet<string>;
  pumpOutputs: ReadonlyMap<string, number>;
  valveLosses: ReadonlyMap<string, ValveControl>;
}

function notSupported({ reason, remedy, cell }: Unsupported): NotChecked {
  return new NotChecked({ reason, remedy, cells: [cell] });
}

/** It gives up if the file has something that is not supported, whatever the heads. */
export const epanetParts: Analysis<EpanetParts> = ({ design: { epanet } }) => {
  const obstacle = epanet?.unsupported.find(({ when }) => !when);
  if (obstacle) throw notSupported(obstacle);
  return {
    roughness: new Map(epanet?.roughness),
    emitters: new Map(epanet?.emitters),
    emptyTanks: new Set(epanet?.emptyTanks),
    fullTanks: new Set(epanet?.fullTanks),
    pumpOutputs: new Map(epanet?.pumpOutputs),
    valveLosses: new Map(epanet?.valveLosses),
  };
};

/** Gives up if these heads would set off something that is not supported. */
export function needSupportedAt({ unsupported }: EpanetModel, headAt: (node: string) => number): void {
  const obstacle = unsupported.find(
    ({ when }) => when && (when.side === 'above' ? 1 : -1) * (headAt(when.node) - when.head) >= 0,
  );
  if (obstacle) throw notSupported(obstacle);
}

/** A node with its emitter, or as a tank at its limit. A full tank that is taken at a lower level has room. */
export function withEpanetParts(c: Context, model: SteadyNode, node: Node): SteadyNode {
  const { emitters, emptyTanks, fullTanks } = c.use(epanetParts);
  if (model.fixedHead === undefined) return { ...model, emitter: emitters.get(node.id) };
  const full = fullTanks.has(node.id) && model.fixedHead >= node.fixedHead!;
  return { ...model, full, empty: emptyTanks.has(node.id) };
}

const LAWS = {
  'darcy-weisbach': text('ダルシー・ワイスバッハ式', 'Darcy-Weisbach'),
  'chezy-manning': text('マニング式', 'Chezy-Manning'),
};

/** The pipe's law of friction, where that is not Hazen-Williams. */
export function frictionLawOf(c: Context, pipe: Pipe): FrictionLaw | undefined {
  const friction = c.design.epanet?.friction;
  if (!friction) return undefined;
  const roughness = c.use(epanetParts).roughness.get(pipe.id);
  if (roughness === undefined) throw c.missing(pipe, 'c');
  return { kind: friction.kind, roughness, viscosity: friction.viscosity };
}

/** For a rule on C, which cannot judge a network that is calculated without it. */
export function needHazenWilliams({ design }: Context): void {
  const friction = design.epanet?.friction;
  if (!friction) return;
  const law = LAWS[friction.kind];
  throw new NotChecked({
    reason: text(
      `損失水頭を${law.ja}で計算しているため、流速係数 C を照査できません。`,
      `The losses are calculated by ${law.en}, so there is no C value to check.`,
    ),
    remedy: text(
      'ヘーゼン・ウィリアムス式で計算し直すか、粗度の根拠資料を添付してください。',
      'Recalculate with Hazen-Williams, or attach the evidence for the roughness used.',
    ),
    cells: [friction.cell],
  });
}
