import { Choice, Quantity } from '../column';
import { text } from '../text';

export const VEHICLES = {
  'T-25': text('T-25', 'T-25'),
  'T-20': text('T-20', 'T-20'),
  'T-14': text('T-14', 'T-14'),
  'T-10': text('T-10', 'T-10'),
  none: text('なし', 'none'),
};
export type Vehicle = keyof typeof VEHICLES;

export const COMPACTIONS = { I: text('Ⅰ', 'I'), II: text('Ⅱ', 'II') };
export type Compaction = keyof typeof COMPACTIONS;

export class StructureColumns {
  static readonly title = text('構造', 'Structure');

  @Choice(text('自動車荷重', 'Vehicle load'), VEHICLES)
  vehicle?: Vehicle;

  @Choice(text('締固め', 'Compaction'), COMPACTIONS)
  compaction?: Compaction;

  @Quantity(text('支持角', 'Support angle'), '°', { min: 0, max: 360 })
  supportAngle?: number;

  @Quantity(text('反力係数', 'Reaction modulus'), 'kN/m2', {
    positive: true,
    usual: [300, 30000],
    result: true,
  })
  reactionModulus?: number;

  @Quantity(text('設計たわみ率', 'Design deflection'), '%', { positive: true, usual: [1, 10], result: true })
  designDeflection?: number;
}

export const structure = { conditions: [], nodes: [], pipes: [StructureColumns], tables: {} } as const;
