import { text } from '@pipeaudit/design';
import { checked, type Clause, type Source } from './clause';
import { FARM_WATER } from './farm-water';
import { IRRIGATION } from './irrigation';
import { MANHOLE_STUDY } from './manhole-study';
import { SAMPLE_REPORT } from './sample-report';
import { WATERWORKS_1966 } from './waterworks-1966';

export const SOURCES: readonly Source[] = [
  IRRIGATION,
  FARM_WATER,
  SAMPLE_REPORT,
  WATERWORKS_1966,
  MANHOLE_STUDY,
];

/** The checks that several packs have, whatever their source says. */
export const GENERAL: readonly Clause[] = [
  checked(
    '',
    '入力が読み取れ、互いに矛盾しない',
    'The inputs can be read, and agree with each other',
    'input.cell input.topology input.geometry input.static-level input.agreement',
  ),
  checked(
    '',
    '水理計算が、記載の値から再計算できる',
    'The hydraulics can be recalculated from the printed inputs',
    'calc.flow calc.area calc.velocity calc.gradient calc.loss calc.head calc.pressure calc.hammer calc.pump',
  ),
  checked(
    '',
    '構造計算とスラストの計算が再計算できる',
    'Strength and thrust can be recalculated',
    'calc.load calc.thickness calc.stress calc.deflection calc.thrust',
  ),
  checked(
    '',
    '下水道の計算が再計算できる',
    'A sewer can be recalculated',
    'calc.runoff calc.capacity calc.level',
  ),
  checked('', '合計と転記が正しい', 'Totals and carried values are right', 'calc.total calc.carried'),
  checked(
    '',
    '表計算の数式に誤りがない',
    "The spreadsheet's formulas are sound",
    'formula.overwritten formula.pattern formula.range formula.stale formula.error',
  ),
  checked(
    '',
    '設計者が定めた最高余裕高さを守る',
    "The designer's own highest spare head is kept",
    'hydraulics.spare-head',
  ),
  checked(
    '',
    '道路下の管が自動車荷重を見込む',
    'A pipe under a road is designed for vehicles',
    'loads.vehicle',
    text(
      'どの基準パックでも、営農飲雑用水の表-2.6.10 によります。',
      'Every pack takes this from farm water table 2.6.10.',
    ),
  ),
];
