# How firms word the quantities of a calculation, where synonyms.yaml has no exact name.
#
# `words` is a regular expression for the whole name, in lower case and without spaces, punctuation, symbols
# and units. Any of `neutral` may stand before or after it, and so may a word for one end of a pipe. A name with
# anything else in it is only a hint, and so is a symbol: the arithmetic must then bear it out.
# Where several quantities fit, the unit and the arithmetic decide, and after them the order of this file.

neutral: >-
  設計|計画|採用|使用|適用|当該|各線|各区間|区間内?|管内|管路|管体|本管|送水管|配水管|吐出し?管|吸込み?管|実際の?|計算上?|算定|算出|
  現況|直接|単独|基本|検討|標準|末端|作用|値|欄|の|design|pipe|calculated|calc
start: 始点側?|起点側?|上流[側端]?|始端|上端側|start|upstream|from|自$|up$
end: 終点側?|下流[側端]?|終端|下端側|end|downstream|to$|dn$|down$|^to(?=node)|at(to|end)?node$|至$

terms:
  # What a row is.
  pipeId:
    { words: '(管路?|管[渠きょ]+|路線|管線|ﾊﾟｲﾌﾟ|パイプ|リンク|link|pipe|reach)(番号|記号|名称?|no|id|name)' }
  next:
    {
      words: '(流入先?|流下先|接続先?|流出先|放流先|下流側?)(の?(管[渠きょ]*|管路|路線))?(番号|記号|no)?|(下流|流入)(管[渠きょ]*|管路|路線)(番号|記号|no)?',
    }
  neighbour:
    {
      words: '(接続|隣接|相手|連絡|対向)[先側]?の?(節点|接点|交点|格点|ノード)(番号|no)?|(adjacent|connected|other)node',
    }
  section: { words: '(計算|検討|対象|管路|適用|測点|節点)?(区間|範囲)(名称?|測点)?|section|span|segment' }
  fittingId: { words: '(ip|屈曲[点部]|曲管|曲点|曲がり点|異形管|ベンド|bend)(番号|名称?|記号|no|id)?' }
  nodeId:
    {
      words: '(節点|接点|交点|格点|ノード|分岐点|人孔|マンホール|mh|node|junction)(番号|記号|名称?|no|id|name)?',
    }
  station:
    {
      words: '(計算|検討|設置)?(測点|地点|位置|点|箇所|ステーション|sta|station|point|location)(番号|名称?|no)?|測点名?(地点|施設)名?',
    }
  anyId: { words: '(整理|通し)?番号|項番|(検討|計算)?(ケース|case|断面|タイプ|type)(番号|名称?|no)?|記号' }
  line: { words: '(路線|系統|幹支線|水路)(名称?|区分)?' }
  remark:
    {
      words: '備考|摘要|記事|メモ|名称|項目|種類|区分|(施設|構造物|分水工|付帯施設|附帯施設)(名称?|等)?|損失の?(種類|種別|項目|名称)|remarks?|notes?|name|comments?',
    }
  # Known, and of no use to the check.
  aside:
    words: >-
      .*(判定|評価|合否|可否|照査|チェック|確認|ok/ng|check|judge?ment)(結果)?|.*(番号|頁|ページ)|基点|
      .*(許容|限界|基準|上限|下限|必要|所要)(最大|最小|平均)?(流速|たわみ量|土[被か]ぶ?り|余裕率|曲げ応力度?)|
      .*(人口|戸数|世帯数|頭数|数量|単価|金額)|断面(二次|2次)モーメント|断面係数|.*(高低差|落差|段差|掘削深さ?|水深比?|潤辺)
  countermeasure: { words: '(スラスト)?(対策|防護|補強)(工法?|方法|の?要否|内容)?' }
  material: { words: '(管種|管材料?|材質|材料|管の?種類)(記号|名称?|及び|規格|種別|[口管]径|継手)*|material' }
  location:
    {
      words: '(埋設|布設|敷設|占用)(場所|位置|箇所|条件|区分|状況)|(道路|地表面?|路面|土地利用)(条件|区分|種別|状況)',
    }
  vehicle:
    {
      words: '(自動車|車両|活|輪|路面|交通|トラック)荷重(条件|区分|の?種類|種別)?|荷重(条件|区分)|(対象|想定)?車両',
    }
  bedding: { words: '(管?基礎|基床)(形式|工|種別|の?種類|材料?)' }
  joint: { words: '継ぎ?手(形式|種別|の?種類)?|接合形式' }
  kind: { words: '(異形管|屈曲|曲管|曲がり)の?(種別|種類|区分|方向)' }

  # Hydraulics.
  chainage:
    {
      words: '(追加|累加|累計|加算|逓加|累積|最長)(距離|延長|管長)|(距離|延長|管長)(追加|累加|累計|逓加|最長)|chainage',
    }
  equivalentLength: { words: '(直管)?(換算|相当|等価)(管?長さ?|延長)' }
  distance: { words: '(水平|単|点間|平面)(距離|延長|長さ?)|距離単?|distance', symbols: [Lh] }
  length:
    { words: '(管路?|管渠|実|斜|配管|布設)?(総?延長|長さ?)|(実|斜)距離|length|len', symbols: [L, SL, ℓ] }
  innerDiameter:
    { words: '(管の?|実|有効)?内径|実管?径|(inner|inside|internal)dia(meter)?', symbols: [Di, d] }
  outerDiameter: { words: '(管の?|実)?外径|(outer|outside)dia(meter)?|od', symbols: [Dc, Do] }
  size: { words: '呼び?(径|口径)|nominal(size|dia(meter)?)' }
  diameter: { words: '(管の?)?(口径|管径|直径|径)|断面(寸法)?|dia(meter)?', symbols: [D, φ] }
  netThickness: { words: '(計算(上の|用)?|有効|設計)(管厚|肉厚)', symbols: [t0] }
  requiredThickness:
    {
      words: '.*(必要|所要)(最小)?(管厚|肉厚|厚さ?)|(内圧|外圧|応力|たわみ).*(による|から求め[るた]|に対する)管厚|(計算|正味)管厚|required(wall|thickness)',
    }
  thickness: { words: '(規格|公称|最小|実)?(管厚|肉厚|厚さ|管の厚さ?)|wall(thickness)?', symbols: [t, T] }
  area:
    { words: '(管の?|通水|流水|流下|受圧|外径|内空)?(断面積|流積)|受圧面積|(flow)?area', symbols: [A, a, ac] }
  hydraulicRadius: { words: 径深 }
  unitFlow:
    {
      words: '.{0,10}(ha|ヘクタール|単位面積)当た?り(の?.{0,8}量)?|単位(用水|汚水|流出|排水|需要|給水|流|水)量|比流量',
      symbols: [q],
    }
  flow:
    {
      words: '(1台当た?り|最大|時間最大|日最大|ピーク|通過|総|累[計加])?(通水|送水|配水|導水|揚水|吐出し?|用水|かんがい|流|水)(流?量)|flow(rate)?',
      symbols: [Q],
    }
  demand:
    {
      words: '(分水|分岐|分流|取出し?|引出し?|需要|給水|節点|消費|使用|流出|吐出)(流?量|水量)|取水量|demand|outflow',
    }
  fullVelocity: { words: '満[管流]時?の?流速' }
  velocity: { words: '(平均|断面平均)?流速|vel(ocity)?', symbols: [V, v] }
  c: { words: '(流速|流量)係数|c値?|(ヘーゼン.*|hazen.*|hw)(係数|c)|roughnessc', symbols: [C, CH] }
  frictionFactor: { words: '(摩擦|管摩擦)(損失)?係数', symbols: [λ] }
  gradient:
    {
      words: '(動水|エネルギー|摩擦)(勾配|こう配)|単位損失(水頭)?|(hydraulic)?gradient|unit(head)?loss',
      symbols: [I, i],
    }
  velocityHead: { words: '(速度|流速)水頭|velocityhead', symbols: [hv, V2/2g, v2/2g] }
  cumulativeLoss: { words: '(累[計加積]|追加)(全?損失)(水頭)?|全?損失(水頭)?(累[計加積]|追加)' }
  lossFactor:
    {
      words: '(各種|その他の?|雑|局[部所])?(損失(水頭)?)?の?(割り?増し?|加算)(係数|率)|(各種|その他の?|雑|局[部所])?損失(水頭)?(率|割り?増し?)',
    }
  frictionLoss:
    {
      words: '(損失水頭)?(直管部?|管)?摩擦(による)?(損失)?(水頭)?|直管部?損失(水頭)?|friction(head)?loss',
      symbols: [hf],
    }
  lossCoefficient:
    { words: '(各種|その他の?|局部|形状)?損失(水頭)?係数の?(合?計|和)|(合計|総)損失係数', symbols: [Σf, ΣK] }
  otherLoss:
    {
      words: '(損失水頭)?(その他|各種|局[部所]|形状|雑|諸|摩擦以外|付加|割増|異形管等?)の?(損失)?(水頭)?(合?計|小計)?|(minor|other|local)loss(es)?',
      symbols: [Σhc, hc],
    }
  headLoss:
    {
      words: '(全|総|合計|管路|区間)?(損失(水頭)?|水頭損失)(合?計)?|(total)?(head)?loss',
      symbols: [h, HL, Σh, ΔH],
    }
  lossPart: &local
    words: >-
      (その他の?|各種|局[部所]|形状)?(損失)?(水頭)?(係数)?
      ((流入口?|流出口?|[入出]口|吸込み?口?|吐出し?口?|放流|湾曲|屈[折曲]|曲が?り|曲管|ベンド|エルボ|(直角)?分[流岐]|合流|[漸急][縮拡]|拡大|縮小|断面変化|片落管?|
      .{0,6}(弁|バルブ)類?|スクリーン|ストレーナー?|流量計|量水器|メーター?|t字管?|チーズ|(ポンプ|機場)[廻周回ま]わ?り|機場内|残留速度|吐出速度)
      (部|による|等)?){1,3}の?(損失)?(水頭)?(係数)?|損失係数|(その他の?|各種|局[部所]|形状)損失(水頭|係数)(?!.*計).{1,10}
    symbols: [f, fb, fe, fo, fv, fβ, fγ, fse, fsc, fge, fgc]
  otherLossPart: *local
  count: { words: '(個|箇所|個所|ヶ所|カ所)数|数量' }
  groundLevel:
    {
      words: '(地盤|地表面?|路面|田面|ほ場面?|圃場面?|畑面|地山)(標?高さ?|面?高)|標高|gl|(ground)?elev(ation)?|ground(level)?',
      symbols: [GL, HZ],
    }
  centreLevel:
    {
      words: '管?(中心|心|芯|軸|センター)線?(標?高さ?)|(布設|配管|敷設)高|cent(re|er)(line)?(level|elev(ation)?)',
      symbols: [FH, CL],
    }
  energyLevel: { words: 'エネルギー?線?(標?高さ?|水?位|水頭)|全水頭|energy(level|grade)' }
  staticLevel: { words: '(最大|最高)?静水[位面](標?高)?|static(water)?level', symbols: [SWL] }
  suctionLevel:
    {
      words: '(ポンプ)?(吸水|吸込み?)(側|槽|井)?の?(計画|設計)?(最低|低|最高|高)?((水?位|水面)([lh]wl)?|[lh]wl)',
    }
  deliveryLevel:
    {
      words: '(ポンプ)?(吐出し?|吐水|着水|送水先)(側|槽|水槽|井|先)?の?(計画|設計)?(最低|低|最高|高)?(水?位|水面)([lh]wl)?|(吐出し?|吐水)(側|槽|水槽)[lh]wl',
    }
  lowWater: { words: '.{0,12}(最?低水位(lwl)?|lwl)|lowwater(level)?' }
  highWater: { words: '.{0,12}((最?高|満)水位([hf]wl)?|[hf]wl)|highwater(level)?' }
  startHead:
    {
      words: '.{0,6}(水源|取[水入][槽工口]?|[配浄貯]水[池槽]|調整[池槽]|ファームポンド|fp|頭首工|ダム|分岐[点部元]?|初期|基点|出発)の?(動?水位|水頭)|sourcelevel',
    }
  head:
    {
      words: '(動水|圧力水|計算水|水)位(標?高)?|動水(勾配線)?(標?高さ?)|(hydraulic)?(head|grade)|hgl',
      symbols: [WL, HW],
    }
  requiredHead:
    { words: '.{0,6}(必要|所要|最[低小])(最[低小])?(有効|残存|動|圧力)?水頭|required(pressure)?head' }
  marginHead: { words: '(水頭)?余裕(水頭|高さ?)?|余剰水頭|margin' }
  pressureHead:
    {
      words: '(有効|残存?|残留|動|圧力|余剰|有効動|動水圧)水頭|残水圧|(residual|pressure)head|pressure',
      symbols: [He, hm],
    }
  staticHead: { words: '(最大)?静水圧?水?頭|statichead', symbols: [Hs] }
  runningPressure: { words: '(有効|残存?)?動水圧|(有効|残存)水?圧力?|水圧|(residual)?pressure' }
  staticPressure: { words: '(最大)?静水?圧力?|staticpressure', symbols: [Ps] }

  # Water hammer.
  calculatedHammer:
    {
      words: '(水[撃衝]圧?(水頭)?)(計算|理論|解析)(値|式|による)?|(計算|理論|解析)式?(による|値)?水[撃衝]圧|(水[撃衝]圧)?(ジューコフスキー|アリエビ)(の?式)?(による水撃圧)?|(最大)?(上昇(圧力?|水頭)|圧力上昇)',
    }
  empiricalHammer: { words: '(水[撃衝]圧)?経験(則|式|値)(による)?(水[撃衝]圧)?' }
  hammer:
    {
      words: '(最大)?(水[撃衝]圧?|ウォーターハンマー?)(水頭)?|(water)?hammer|surge(pressure)?',
      symbols: [Pi, Pd],
    }
  designPressure:
    {
      words: '(最大)?(設計|合計|全)(内水?圧力?|水圧|圧力)(水頭)?|内水?圧|設計水頭|静水圧\+?水撃圧|圧力静水圧\+?水撃圧|designpressure',
      symbols: [Pp, Hd, Hp],
    }
  waveSpeed: { words: '(圧力|水撃)?波?の?(伝[播搬ぱ]速度?|波速)|wavespeed', symbols: [a] }
  bulkModulus: { words: '(水の)?体積弾性(係数|率)|水の弾性係数' }
  roundTrip: { words: '(圧力波の?)?往復時間|2l/a', symbols: [2L/a] }
  closingTime: { words: '(弁|バルブ)?の?(等価|有効)?(閉鎖|閉そく|閉塞|閉止|操作)時間', symbols: [Tv] }

  # Pumps.
  staticLift: { words: '(最[大高])?実揚程', symbols: [Ha] }
  ratedHead: { words: '(採用|決定|仕様|定格|規定)全?揚程|全揚程(採用|決定)値?' }
  totalHead: { words: '(ポンプ|必要|所要)?(全|総)揚程|totalhead' }
  efficiency: { words: '(ポンプ|伝達|伝動|電動機)?効率', symbols: [η, ηp] }
  powerMargin: { words: '(原動機|電動機)の?余裕(率|係数)|余裕(率|係数)' }
  shaftPower: { words: '(ポンプ)?(軸|水)動力' }
  motorPower: { words: '(所要|必要)?(原動機|電動機|モーター?)(所要|必要)?(出力|動力)|(所要|必要)(動力|出力)' }

  # Strength.
  cover: { words: '(管頂|管上)?(土[被か]ぶ?り?|被り)(厚さ?|深さ?|高さ?)?|埋設深さ?|dp|cover' }
  trenchWidth: { words: '(管頂(部|における)?の?)?(掘削|溝の?|掘削溝)幅' }
  pipeUnitWeight: { words: '管材?の?(単位体積重量|単位重量|単重)' }
  soilUnitWeight:
    { words: '((埋め?戻し?)?土砂?の?)?(湿潤)?(単位体積重量|単位重量|単重)', symbols: [w, γ, γs, γt] }
  frictionAngle: { words: '((埋め?戻し?)?土の?)?(内部摩擦角|せん断抵抗角)' }
  supportAngle: { words: '(基礎の?|有効)?(支持|支承)角度?', symbols: [2θ] }
  reactionModulus:
    { words: '(基礎材?料?|土|地盤|埋め?戻し?土)?の?(受働土圧)?反力係数', symbols: [e′, "e'", "E'"] }
  longModulus: { words: '(管材?の?)?(長期(弾性係数|ヤング(率|係数))|(弾性係数|ヤング(率|係数))長期)' }
  elasticModulus: { words: '(管材?料?の?)?(短期)?(縦|曲げ)?(弾性(係数|率)|ヤング(率|係数))', symbols: [E] }
  allowableStress: { words: '(管材?の?)?許容(引張り?)?応力度?', symbols: [σa] }
  stressRatio: { words: '引張り?(応力)?[/と]?曲げ(応力)?の?比?|応力比', symbols: [α] }
  strength: { words: '(管材?の?)?(引張り?強[さ度]|抗張力)' }
  pressureRating: { words: '(管の?|継手の?)?(許容|最高使用|最高許容)(内水?圧力?|水圧|圧力)|耐圧(強度)?' }
  radius: { words: '(管厚?の?)?(中心|平均)半径|管?半径', symbols: [R, r] }
  axleLoad: { words: '.*単位長さ?当た?り.*荷重|(後?輪|後軸)荷重(強度)?' }
  wheelLoad: { words: '(トラックの?)?(1?後?輪|後輪片側|後輪1輪)の?荷重' }
  impact: { words: 衝撃係数, symbols: [i] }
  reduction: { words: '(断面力の?)?低減(係数|率)', symbols: [β] }
  totalLoad: { words: '(全|合計|総)(鉛直)?(荷重|外圧)|(鉛直)?(荷重|外圧)の?(合?計|和)|鉛直荷重' }
  liveLoad:
    {
      words: '(自動車|車両|活|輪|路面|交通|トラック)(荷重)?(による)?(鉛直)?(荷重|土圧|圧力?)(強度)?|(live|traffic|wheel)load',
      symbols: [Ww, Wt, WL],
    }
  otherLoad: { words: '(積?雪|群[集衆]|上載|施工時?)荷重(による(鉛直)?(荷重|土圧))?' }
  sideLoad: { words: '.*(水平|側方)(土圧|荷重|反力)(強度)?', symbols: [Pv, Ph] }
  earthLoad:
    {
      words: '((埋め?戻し?土|土[被か]ぶ?り)による)?(鉛直|垂直|静)?土圧(による(鉛直)?荷重|荷重|強度)?|earth(load|pressure)',
      symbols: [Wv, Wf],
    }
  ringCoefficient: { words: '.*支[持承]角.*係数|(曲げ)?モーメント係数|たわみ係数' }
  lag: { words: '(変形|たわみ)遅れ係数', symbols: [F1] }
  moment: { words: '(?!.*次).*(曲げ)?モーメント(の?合?計)?|(bending)?moment', symbols: [M] }
  hoopStress:
    { words: '(内圧による)?(発生)?(円?周方向)?の?(引張り?|フープ)応力度?|内圧による応力度?', symbols: [σt] }
  bendingStress:
    {
      words: '(外圧による)?(発生|最大|管[頂底]部?の?)?曲げ(円?周方向|周)?応力度?(管[頂底]部?)?',
      symbols: [σb],
    }
  designDeflection: { words: '設計たわみ率' }
  deflectionLimit: { words: '許容たわみ率' }
  deflectionRatio: { words: '(発生|水平|鉛直)?(たわみ|撓み|変形)率|deflection(ratio)?' }
  deflection:
    { words: '(.*による|合計|全)?(水平|鉛直)?(方向の?)?(たわみ|撓み)量?(の?合?計)?', symbols: [ΔX, ΔX1, ΔX2] }

  # Thrust.
  angleMinutes: { words: '(水平|合成)?(屈曲|曲が?り|曲管|交|偏)?角度?分' }
  angleSeconds: { words: '(水平|合成)?(屈曲|曲が?り|曲管|交|偏)?角度?秒' }
  angle:
    {
      words: '(水平|合成)?(屈曲|屈折|曲が?り|曲管|曲|交|偏|ベンド)角度?度?|角度|ia|(bend)?angle',
      symbols: [θ],
    }
  effectiveLength:
    { words: '(管の?)?(背面の?)(受圧)?(幅|長さ?)|受圧(幅|長さ?)|(一体化|有効|抵抗|拘束)(長さ?|幅)' }
  blockLength: { words: '(防護|スラスト)?(ブロック|コンクリート)の?(寸法)?(長さ?|延長)' }
  blockWidth: { words: '(防護|スラスト)?(ブロック|コンクリート)の?(寸法)?幅' }
  blockHeight: { words: '(防護|スラスト)?(ブロック|コンクリート)の?(寸法)?高さ?' }
  depthToTop: { words: '(地表面?から)?(管頂|(ブロック)?[上天][面端])(まで)?の?深さ?', symbols: [H1] }
  depthToBottom: { words: '(地表面?から)?(管底|(ブロック)?[底下][面端])(まで)?の?深さ?', symbols: [H2] }
  passiveCoefficient: { words: '受[働動]土圧係数', symbols: [Kp] }
  curveFactor: { words: '(曲面|円形|形状|受[働動]土圧).*補正係数|(補正|曲面)係数' }
  soilFriction: { words: '(.*[と間]の)?摩擦係数', symbols: [μ] }
  weight: { words: '.*((?<!単位|体積)重量|自重)(の?合?計)?' }
  thrust: { words: '(水平|合成)?(スラスト力?|不平[均衡]力|推力)|thrust' }
  passiveResistance: { words: '((管|ブロック)?背面の?)?受[働動](土圧)?(による)?(抵抗力?|合力|力)?|背面土圧' }
  frictionResistance: { words: '(.*面の?)?摩擦(抵抗)?力?' }
  frictionPerMetre: { words: '(単位長さ?当た?りの?)?(.*面の?)?摩擦(抵抗)?力?' }
  requiredLength: { words: '(必要|所要)(一体化|拘束|管路?)?(長さ?|延長)' }
  resistance: { words: '(水平|滑動|合計|全)?(方向)?抵抗力(の?合?計)?|resistance' }
  requiredSafety: { words: '(所要|必要|許容|目標|基準)安全率' }
  safetyFactor: { words: '(滑動の?|滑動に対する)?安全率|safetyfactor', symbols: [Fs, SF] }

  # Sewers, and the area that a pipe serves.
  totalArea:
    {
      words: '(排水|集水|流域|受益|支配|かんがい|処理)?(面積)?(追加|累加|累計|逓加|累積)(排水|集水|流域|受益)?(面積)?',
    }
  drainageArea: { words: '(排水|集水|流域|受益|支配|かんがい|灌漑|給水|処理|分担)?(区域)?面積' }
  runoffCoefficient: { words: '(平均|総括)?流出(係数|率)' }
  inletTime: { words: 流入時間 }
  travelTime: { words: '流下時間(追加|累加|累計)?' }
  concentrationTime: { words: '(流達|到達|継続)時間' }
  rainfallA: { words: '降雨(強度式の?)?(定数|係数)a', symbols: [a] }
  rainfallB: { words: '降雨(強度式の?)?(定数|係数)b', symbols: [b] }
  intensity: { words: '降雨強度', symbols: [I] }
  runoff: { words: '(最大|時間最大|総|合計)?((雨水|汚水|下水)(流出|流)?量|流出量|流量)(合?計)?' }
  capacity:
    {
      words: '(満[管流]時?|許容|可能|下水管?[渠きょ]*|管[渠きょ]+|施設)の?(流下|通水|流)量|(流下|通水|排水)能力|capacity',
    }
  roughness: { words: '(マニングの?)?粗度係数|manning(s)?n', symbols: ['n'] }
  slope: { words: '(管[渠きょ底]*|布設)?(勾配|こう配)|slope' }
  spareCapacity: { words: '(断面)?余裕(率|度)?|流量比|能力比' }
  downstreamInvert: { words: '管底(標?高さ?)|invert(level)?' }

# Choices in everyday words, as they stand within a value, a title or a note.
phrases:
  supply:
    gravity: 自然(圧|流下)|gravity
    pump: ポンプ(圧送|直送|送水|加圧|式)|加圧(式|送水)|圧送式
  pipelineType:
    open: オープン(タイプ|形|型|式|$)|開放式
    semi-closed: セミクローズ|半閉鎖式
    closed: (?<!セミ)クローズ|(?<!半)閉鎖式
  system:
    conveyance: 送水系
    distribution: 配水系
  location:
    public-road: (?<!北海)(国|道|府|県|市|区|町|村|公)道|publicroad
    ordinance-farm-road: 構造令.*農道
    farm-road: (?<!構造令.*)(農道|耕作道|ほ場内道路)
    private-road: 私道
    general: 耕地|農地|[ほ圃]場(?!内道)|水田|畑地|山林|原野
  paved:
    'yes': (?<![未非無])舗装(?!なし|無)|アスファルト
    'no': '[未非無]舗装|舗装(なし|無)|砂利道?'
  vehicle:
    T-25: t25(?!\d)|t245
    T-20: t20(?!\d)
    T-14: t14(?!\d)
    T-10: t10(?!\d)
  bedding:
    sand: 砂(基礎|基床)|^(山|良質)?砂(質土)?(?!利)
    crushed-stone: 砕石
    concrete: コンクリート基礎
  trenchMethod:
    open-cut: 素[掘堀]
    sheet-pile: 矢板
  kind:
    horizontal-bend: 水平(屈曲|曲|ベンド|$)
    tee: t字|分岐|チーズ
    reducer: 片落|レジューサ
    valve: (制水|仕切)弁
    cap: 栓|管端
