import { Choice, Quantity } from '../column';
import { text } from '../text';

export const MANHOLES = {
  straight: text('中間', 'straight'),
  bend: text('曲がり', 'bend'),
  junction: text('会合', 'junction'),
};
export type Manhole = keyof typeof MANHOLES;

export const INVERTS = { standard: text('標準', 'standard'), improved: text('対策', 'improved') };
export type Invert = keyof typeof INVERTS;

export class ManholeColumns {
  static readonly title = text('マンホール', 'Manhole');

  @Quantity(text('流入量', 'Inflow'), 'm3/s', { min: 0, usual: [0, 50] })
  inflow?: number;

  @Choice(text('マンホール種別', 'Manhole type'), MANHOLES)
  manhole?: Manhole;

  @Choice(text('インバート', 'Invert'), INVERTS)
  invert?: Invert;
}

export class SewerPipeColumns {
  static readonly title = text('下水管', 'Sewer');

  @Quantity(text('粗度係数', 'Manning n'), null, { positive: true, usual: [0.008, 0.03] })
  roughness?: number;

  @Quantity(text('上流管底高', 'Upstream invert level'), 'm')
  upstreamInvert?: number;

  @Quantity(text('下流管底高', 'Downstream invert level'), 'm')
  downstreamInvert?: number;
}

export const sewer = {
  conditions: [],
  nodes: [ManholeColumns],
  pipes: [SewerPipeColumns],
  tables: {},
} as const;
