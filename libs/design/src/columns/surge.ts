import { Choice, Id, Quantity } from '../column';
import { table } from '../row';
import { text } from '../text';

export const OPERATIONS = {
  'valve-closure': text('弁閉鎖', 'valve closure'),
  'flow-change': text('流量変化', 'flow change'),
  'pump-trip': text('ポンプ停止', 'pump trip'),
};
export type Operation = keyof typeof OPERATIONS;

export class PipeSurgeColumns {
  static readonly title = text('水撃', 'Water hammer');

  @Quantity(text('圧力波伝播速度', 'Wave speed'), 'm/s', { positive: true, usual: [100, 1500] })
  waveSpeed?: number;
}

export class TransientColumns {
  static readonly title = text('過渡条件', 'Transient');

  @Id(text('ケース名', 'Case'), { required: true })
  name!: string;

  @Id(text('節点番号', 'Node ID'), { refers: 'nodes' })
  node?: string;

  @Choice(text('種別', 'Kind'), OPERATIONS)
  operation?: Operation;

  @Quantity(text('操作時間', 'Operating time'), 's', { min: 0 })
  operatingTime?: number;

  @Quantity(text('解析時間', 'Duration'), 's', { positive: true })
  duration?: number;
}

export const surge = {
  conditions: [],
  nodes: [],
  pipes: [PipeSurgeColumns],
  tables: { transients: table(text('過渡条件', 'Transients'), [TransientColumns]) },
} as const;
