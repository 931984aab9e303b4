import { text } from '@pipeaudit/design';
import { checked, NO_VALUE, type Source, unchecked } from './clause';

const UNSTEADY = text(
  '非定常の解析が必要です。SWMM のファイルを書き出せます。',
  'It needs an unsteady analysis, for which a SWMM file can be exported.',
);

export const MANHOLE_STUDY: Source = {
  title: text(
    '圧力管流れにおけるマンホール損失に関する実験的研究',
    'Manhole loss in pressure pipe flow, an experimental study',
  ),
  about: text(
    '基準ではなく、模型実験の論文です。その表-2 が、通常の設計手法をまとめています。',
    'It is no standard, but a model study. Its table 2 sets out the usual method of design.',
  ),
  packs: ['sewer-conventional', 'sewer-manhole-loss'],
  clauses: [
    checked(
      'table 2',
      '管きょに設計流量の流下能力がある',
      'A sewer carries its design flow',
      'sewer.capacity calc.capacity',
    ),
    checked('table 2', '流下能力に余裕率を見込む', 'Its capacity has a margin', 'sewer.margin', NO_VALUE),
    checked('table 2', '浸水が発生しない', 'No manhole floods', 'sewer.overflow'),
    checked(
      'table 2',
      '圧力管流れの動水位が地表面より十分に低い',
      'Under pressure, the water stays well below the ground',
      'sewer.freeboard',
      text(
        '数値の規定がなく、設計書か基準パックによります。',
        'It gives no value. The workbook or a pack gives the freeboard.',
      ),
    ),
    checked(
      'table 2',
      'マンホールの規模が適用管径を満たす',
      "A manhole's size suits its pipes",
      'sewer.manhole-size',
      NO_VALUE,
    ),
    checked(
      'table 2 ①',
      '管径が変わる箇所は管頂接合とする',
      'Crowns match where the size changes',
      'sewer.crown-match',
    ),
    checked(
      'table 2 ②',
      '同じ管径では 2 cm 程度の落差をとる',
      'Pipes of one size have a step of about 2 cm',
      'sewer.step',
    ),
    checked(
      'table 2 ③',
      '落差 60 cm 以上には副管を設ける',
      'A drop of 60 cm has a drop pipe',
      'sewer.drop-pipe',
    ),
    checked(
      'table 2 ④',
      'インバートは下流管径の 1/2、最高 50 cm',
      'An invert is half as high as its pipe, up to 50 cm',
      'sewer.invert-height',
    ),
    checked(
      '2(4)',
      'マンホール損失を形状係数と内径から求める',
      "A manhole's loss follows from its shape and diameter",
      'sewer.overflow',
    ),
    checked(
      '3(2)',
      '雨水流出量は降雨強度式による',
      'Runoff follows the rainfall formulas',
      'sewer.capacity calc.runoff',
    ),
    checked(
      '4(2)',
      '対策インバートは管頂まで嵩上げする',
      'An improved invert reaches the crown',
      'sewer.invert-height',
      text('ベルマウスの形状は確認しません。', 'The shape of its bellmouth is not checked.'),
    ),
    checked(
      'table 9',
      'マンホール種別と管径による損失係数',
      "The loss coefficient, by the manhole's type and pipe",
      'sewer.overflow input.agreement',
    ),
    checked(
      '6(2)',
      '計画降雨で、損失を見込んでも浸水しない',
      'The design rain floods nothing, with the losses counted',
      'sewer.overflow',
    ),
    unchecked(
      '6(2)',
      '対策後に放流量が増えず、浸水域が移らない',
      'Improvement neither raises the outflow nor moves the flooding',
      UNSTEADY,
    ),
    unchecked(
      '6(2)',
      '流速は下流ほど大きくするのが一般的',
      'Velocity usually rises downstream',
      text('論文は、これによらない設計法も認めています。', 'The study accepts designs that do otherwise.'),
    ),
    unchecked(
      '6(3)',
      '超過降雨の浸水を許容の深さに収める',
      'Heavier rain floods no deeper than is allowed',
      UNSTEADY,
    ),
  ],
};
