import { text } from '@pipeaudit/design';
import { checked, type Source, unchecked } from './clause';

export const SAMPLE_REPORT: Source = {
  title: text('管網水理計算書の例', 'Sample report of a network calculation'),
  about: text(
    '基準ではなく、節点水頭法による計算書の例です。その判定基準と計算結果を、条項と同じように並べています。',
    'It is no standard, but a calculation by the nodal head method. Its criteria and its results are listed as if they were clauses.',
  ),
  packs: ['irrigation-h21', 'irrigation-r3'],
  clauses: [
    checked('eq. (2)', '節点で流量が連続する', 'Flows balance at each node', 'calc.flow'),
    checked(
      'eq. (3)',
      '流量と損失はヘーゼン・ウィリアムス公式による',
      'Flows and losses follow Hazen-Williams',
      'calc.velocity calc.gradient calc.loss',
    ),
    checked('eq. (9)', '動水位が収束している', 'The heads have converged', 'calc.head'),
    unchecked(
      '1',
      '反復回数と流量の併合差',
      'The count of iterations, and the closing error',
      text(
        '計算プログラムの内部の値です。代わりに管路網を解き直します。',
        "They are the program's own. The network is solved again in their place.",
      ),
    ),
    checked('3', '静水位', 'The static level', 'input.static-level'),
    checked('4', '管径は実内径とする', 'The diameter is the real inner one', 'hydraulics.diameter'),
    checked('6', '損失割増係数', 'The loss factor', 'hydraulics.other-losses calc.loss'),
    checked('7 1)', '許容最小流速', 'The least velocity', 'hydraulics.velocity-min'),
    checked('7 2)', '許容最大流速', 'The highest velocity', 'hydraulics.velocity-max'),
    checked('7 3)', '許容平均流速', 'The highest mean velocity', 'hydraulics.velocity-mean'),
    checked('7 4)', '最低余裕高さ', 'The least spare head', 'hydraulics.required-head'),
    checked('7 5)', '最高余裕高さ', 'The highest spare head', 'hydraulics.spare-head'),
    checked(
      '8 1)',
      '有効水頭は動水位 − 地盤高',
      'The effective head is the head less the ground level',
      'calc.head',
    ),
    checked(
      '8 2)',
      '静水頭は静水位 − 地盤高',
      'The static head is the static level less the ground level',
      'calc.pressure',
    ),
  ],
};
