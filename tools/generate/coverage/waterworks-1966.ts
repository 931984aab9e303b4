import { text } from '@pipeaudit/design';
import { BY_WORD, checked, COST, DRAWINGS, JUDGEMENT, ON_SITE, type Source, unchecked } from './clause';

const IN_BUILDINGS = text(
  '給水装置の規定で、管路の設計書の範囲外です。',
  "It is for a customer's own plumbing, which no pipeline workbook holds.",
);

export const WATERWORKS_1966: Source = {
  title: text('水道施設基準解説（1966年版）', 'Waterworks facility standard and commentary (1966)'),
  about: text(
    '参照したのは、導水管の管種と管径の節と、給水装置の節の一部だけです。',
    'Only the sections on the material and size of a raw water main were available, with a few pages on service pipes.',
  ),
  packs: ['waterworks-1966'],
  clauses: [
    unchecked(
      'fig. 3.5',
      '水路橋の取付部を補強し、巡視通路を設ける',
      'An aqueduct has strong ends and a walkway',
      DRAWINGS,
    ),
    checked(
      '3.3.1(1)',
      '定められた 7 管種を用いる',
      'The pipe is of one of seven materials',
      'pipe.catalogue',
    ),
    checked(
      'table 3.1',
      '管種ごとの口径（亜鉛メッキ鋼管を含む）',
      'The sizes of each material, galvanised steel too',
      'pipe.catalogue',
    ),
    unchecked(
      '3.3.1(1)',
      '現地、工事費と維持管理に合う管種と継手とする',
      'The pipe and joint suit the site, the cost and the upkeep',
      JUDGEMENT,
    ),
    checked(
      '3.3.1(2)',
      '土圧と路面荷重に耐える',
      'The pipe bears the earth and road loads',
      'structure.external-load loads.vehicle',
      text(
        '計算式がないため、通常の土かぶりにあるか、別途の検討があるかを確認します。',
        'It gives no formula. The pipe must have an ordinary cover, or a separate study.',
      ),
    ),
    checked(
      'table 3.2',
      '直管の種別ごとの最大使用静水頭',
      'The highest static head of each class of pipe',
      'hammer.design-pressure',
      text('鋳鉄管の製法の違いは区別しません。', 'The ways of casting iron are not told apart.'),
    ),
    checked(
      'table 3.2',
      '亜鉛メッキ鋼管は 100 m まで',
      'Galvanised steel takes up to 100 m',
      'hammer.design-pressure',
    ),
    checked(
      'table 3.2',
      '異形管の最大使用静水頭',
      'The highest static head of fittings',
      'hammer.fitting',
      text('異形管のシートにあるものだけを照査します。', 'Only those on the Fittings sheet are checked.'),
    ),
    unchecked(
      '3.3.1(2)',
      '静水頭に近い規格の管が経済的である',
      'The class nearest above the static head is the economic one',
      COST,
    ),
    checked(
      '3.3.1(2)',
      '遠心力鉄筋コンクリート管は、試験水圧から水撃圧を引いた半分まで',
      'Centrifugal concrete takes half of its test head, less any hammer',
      'hammer.design-pressure',
    ),
    checked(
      '3.3.1(2)',
      'プレストレストコンクリート管の導入内圧は、内圧と外圧から定める',
      'The prestress of concrete covers the pressure and the external load',
      'hammer.design-pressure structure.external-load',
      BY_WORD,
    ),
    checked(
      'table 3.3',
      'ダクタイル鋳鉄管の種別は、土かぶりと静水頭による',
      'The class of ductile iron, by cover and static head',
      'structure.external-load hammer.design-pressure',
    ),
    unchecked(
      'table 3.3, note 1',
      '大口径の 2 種管は特によく突き固める',
      'Backfill round large class 2 pipe is rammed with care',
      ON_SITE,
    ),
    unchecked(
      'table 3.3, note 2',
      '小口径の 3 種管の分水栓にはサドルを用いる',
      'A tapping on small class 3 pipe has a saddle',
      DRAWINGS,
    ),
    checked(
      '3.3.2(1)',
      '始点の低水位から終点の高水位へ計画水量を流せる',
      'The flow passes from low water at the start to high water at the end',
      'hydraulics.required-head',
    ),
    checked(
      '3.3.2(1)',
      'その動水勾配線より管路が低い',
      'The main lies below that grade line all along',
      'hydraulics.positive-pressure',
      text(
        '条文は圧力に触れておらず、通水の条件から導いたものです。',
        'The text does not name the pressure. It follows from carrying the flow.',
      ),
    ),
    checked(
      '3.3.2(1)',
      '曲部などの損失を見込む',
      'The losses of bends are allowed for',
      'hydraulics.c-value',
    ),
    checked(
      '3.3.2(2)',
      '塗装のない鉄管は 15～20 年後の C による',
      'Unlined iron and steel take their C after 15 to 20 years',
      'hydraulics.c-value',
    ),
    unchecked(
      '3.3.2(2)',
      '既設管には別の粗度を用いる',
      'An existing pipe has a roughness of its own',
      text(
        '既設管かどうかと、その実測値は読み取りません。',
        "A pipe's age and its measured roughness are not read.",
      ),
    ),
    checked(
      'eq. 3.3',
      '損失水頭はヘーゼン・ウィリアムス公式による',
      'Losses follow Hazen-Williams',
      'calc.loss',
    ),
    checked('table 3.4', '管種ごとの C', 'C by material', 'hydraulics.c-value'),
    unchecked('3.3.2(3)', 'ポンプ導水は経済的な管径とする', 'A pumped main has the economic size', COST),
    unchecked(
      'fig. 8.8',
      '給水装置の逆流を防ぐ',
      'No foul water flows back into a service pipe',
      IN_BUILDINGS,
    ),
    unchecked('8.3.1', '給水管の管種と規格', 'The materials of service pipes', IN_BUILDINGS),
    unchecked('8.3.2', '水道メータを設ける', 'A meter is fitted', IN_BUILDINGS),
  ],
};
