import { optionalTable } from '../../row';
import { text } from '../../text';
import { BoringColumns, LiquefactionColumns, LiquefactionConditions } from './liquefaction';
import { SeismicColumns, SeismicConditions, SeismicResultColumns } from './response';

export * from './liquefaction';
export * from './response';

export const seismic = {
  conditions: [LiquefactionConditions, SeismicConditions],
  pipes: [LiquefactionColumns, SeismicColumns],
  tables: {
    borings: optionalTable(
      text('柱状図', 'Boring logs'),
      [BoringColumns],
      text(
        '液状化の判定や耐震計算を行う場合に、土層又は標準貫入試験ごとに 1 行、浅い順に記入する。',
        'For liquefaction or seismic design. One row for each layer or penetration test, from the surface down.',
      ),
    ),
    seismicResults: optionalTable(
      text('耐震計算', 'Seismic results'),
      [SeismicResultColumns],
      text(
        '設計者の耐震計算を検算する場合に、管路と地震動レベルごとに 1 行記入する。',
        "To have the designer's seismic calculation audited. One row for each pipe and level.",
      ),
    ),
  },
} as const;
