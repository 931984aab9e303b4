import { type Rule } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { flow } from './flow';
import { headByNetwork } from './head';
import { lossByNetwork } from './loss';
import { pressureByNetwork } from './pressure';
import { printedRule } from './printed';
import { velocityByNetwork } from './velocity';
import { withCause } from './with-cause';

const words = (
  ja: string,
  en: string,
  results: [ja: string, en: string],
  unit?: string,
): Parameters<typeof printedRule>[1] => ({
  title: text(`${ja}の検算`, `${en} arithmetic`),
  summary: text(
    `${results[0]}が、計算書に記載の値から求めた値と合うこと。`,
    `${results[1]} can be recalculated from the printed inputs.`,
  ),
  unit,
});

export const calc: readonly Rule[] = [
  flow,
  printedRule('area', words('断面積', 'Area', ['断面積と径深', 'The area and the hydraulic radius'])),
  printedRule(
    'velocity',
    words('流速', 'Velocity', ['流速と速度水頭', 'The velocity and its head'], 'm/s'),
    velocityByNetwork,
  ),
  printedRule('gradient', words('動水勾配', 'Gradient', ['動水勾配', 'The hydraulic gradient'])),
  printedRule(
    'loss',
    words(
      '損失水頭',
      'Loss',
      ['摩擦損失、その他の損失とその合計', 'The friction loss, the other losses and their sum'],
      'm',
    ),
    lossByNetwork,
  ),
  printedRule(
    'head',
    words(
      '動水位',
      'Head',
      ['エネルギー標高、動水位と有効水頭', 'The energy level, the head and the pressure head'],
      'm',
    ),
    headByNetwork,
  ),
  printedRule(
    'pressure',
    words(
      '水圧',
      'Pressure',
      ['静水頭、静水圧、動水圧と設計水圧', 'The static head, and the static, running and design pressures'],
      'MPa',
    ),
    pressureByNetwork,
  ),
  printedRule(
    'hammer',
    words('水撃圧', 'Water hammer', [
      '伝播速度、往復時間と水撃圧',
      'The wave speed, its round trip and the hammer',
    ]),
  ),
  printedRule(
    'pump',
    words('揚程', 'Pump head', ['実揚程、全揚程と動力', 'The static lift, the total head and the power']),
  ),
  printedRule(
    'load',
    words('荷重', 'Load', [
      '土圧、活荷重と曲げモーメント',
      'The earth and wheel loads, and the bending moment',
    ]),
  ),
  printedRule('thickness', words('管厚', 'Wall', ['必要管厚', 'The required wall'])),
  printedRule(
    'stress',
    words('応力度', 'Stress', ['引張応力度と曲げ応力度', 'The hoop and bending stresses']),
  ),
  printedRule(
    'deflection',
    words('たわみ', 'Deflection', ['たわみ量とたわみ率', 'The deflection and its ratio']),
  ),
  printedRule(
    'thrust',
    words('スラスト', 'Thrust', [
      'スラスト力、抵抗力と安全率',
      'The thrust, the resistance and the safety factor',
    ]),
  ),
  printedRule(
    'runoff',
    words('流出量', 'Runoff', [
      '追加面積、流達時間、降雨強度と流出量',
      'The running area, the times, the rainfall and the design flow',
    ]),
  ),
  printedRule(
    'capacity',
    words('流下能力', 'Capacity', [
      '満管の流速・流量と余裕率',
      'The full-pipe velocity and flow, and the spare capacity',
    ]),
  ),
  printedRule(
    'level',
    words('標高・距離', 'Level and length', [
      '区間の長さ、管底高と土かぶり',
      "A reach's length, and a sewer's invert and cover",
    ]),
  ),
  printedRule('total', words('合計', 'Total', ['小計、合計と累計', 'Subtotals, totals and running sums'])),
  printedRule('carried', {
    title: text('転記の照合', 'Carried values'),
    summary: text(
      '他のシートやファイルから転記した値が、転記元と合うこと。',
      'A value carried from another sheet or file agrees with its origin.',
    ),
  }),
].map(withCause);
