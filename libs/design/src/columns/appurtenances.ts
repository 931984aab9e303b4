import { Choice, Id, Quantity, Words } from '../column';
import { optionalTable } from '../row';
import { text } from '../text';
import { YES_NO, type YesNo } from './choices';

export const APPURTENANCE_KINDS = {
  'air-valve': text('空気弁', 'air valve'),
  drain: text('排泥工', 'drain'),
  valve: text('制水弁', 'section valve'),
  hydrant: text('消火栓', 'hydrant'),
  'pipe-bridge': text('水管橋', 'pipe bridge'),
  siphon: text('伏越', 'siphon'),
  other: text('その他', 'other'),
};
export type AppurtenanceKind = keyof typeof APPURTENANCE_KINDS;

export class AppurtenanceConditions {
  static readonly title = text('附帯施設', 'Appurtenances');

  @Choice(text('附帯施設の有無', 'Has appurtenances'), YES_NO, {
    note: text(
      '空気弁・排泥工・制水弁をいずれも設けないなら「無」。',
      '"no" if the design has no air valve, drain or section valve.',
    ),
  })
  hasAppurtenances?: YesNo;
}

/**
 * These columns have no bounds and no `refers`, which would make a slip here a deficiency of the whole design. The
 * rules for appurtenances report a row that cannot be placed, and may only advise.
 */
export class AppurtenanceColumns {
  static readonly title = text('附帯施設', 'Appurtenance');

  @Words(text('施設番号', 'Appurtenance ID'))
  name?: string;

  @Choice(text('種別', 'Kind'), APPURTENANCE_KINDS, { required: true })
  kind?: AppurtenanceKind;

  @Id(text('節点番号', 'Node ID'), {
    note: text(
      '施設のある節点又は測点。No.3+20 のように測点の間も指定できる。',
      'The node or station where it stands. It may lie between two stations, as in No.3+20.',
    ),
  })
  node?: string;

  @Id(text('管路番号', 'Pipe ID'), {
    note: text('管路の途中にあるとき、節点に代えて記入する。', 'In place of a node, for one along a pipe.'),
  })
  pipe?: string;

  @Quantity(text('始点からの距離', 'Distance from start'), 'm', {
    note: text('その管路の始点から、管に沿って測る。', 'Along that pipe, from its From node.'),
  })
  offset?: number;

  @Quantity(text('呼び径', 'Nominal size'), 'mm', { designation: true })
  size?: number;
}

export const appurtenances = {
  conditions: [AppurtenanceConditions],
  tables: {
    appurtenances: optionalTable(
      text('附帯施設', 'Appurtenances'),
      [AppurtenanceColumns],
      text(
        '空気弁・排泥工・制水弁などを 1 行に 1 つ記入すると、縦断・分岐と照合し、縦断図に描きます。',
        'List air valves, drains, section valves and the like, one to a row. They are compared with the profile and the branches, and drawn on the long section.',
      ),
    ),
  },
} as const;
