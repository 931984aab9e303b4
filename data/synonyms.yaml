# Words as consultants type them, beside the template's own Japanese and English names.
# Case, width, spaces and punctuation do not matter. List a word only if it can mean nothing else.

# Names of sheets. A table is found by its headers; the name only settles a doubt.
sheets:
  conditions: [基本条件, 計算条件, 設計諸元, 基本入力データ, Design conditions]
  nodes: [節点データ, 節点一覧, 節点表]
  pipes: [管路データ, 管路一覧, 管路表]
  controlValves: [定流量弁, 一次圧保持弁, 調整弁]
  waterUses:
    [給水量, 給水量の算定, 給水量計算, 給水量計算書, 計画給水量, 需要量算定, 給水量算定表, 水需要, 使用水量]
  appurtenances: [付帯施設, 附帯工, 付帯工, 附帯構造物, 付帯構造物, 附帯設備, 付帯設備, 弁類, 弁栓類]
  borings: [ボーリング柱状図, 土質柱状図, ボーリング, 液状化判定, Boring log, Borings]
  stations: [測点, Stations]

# Headers and labels, by table and column key.
columns:
  conditions:
    name: [地区, 地区名称, 事業名, 業務名, 工事名, 件名, Project name, District]
    standard: [準拠基準]
    system: [系統, 送配水区分]
    pipelineType: [形式, 管路形式, パイプライン型式, 型式]
    supply: [送配水方式, 配水方式, Supply method]
    staticLevel: [静水位標高, 計画静水位, Static water level]
    lossFactor: [割増係数, 損失割増し係数, 損失水頭割増係数]
    formula: [平均流速公式, 流速公式]
    minVelocity: [最小許容流速, 許容最低流速]
    maxVelocity: [最大許容流速, 許容最高流速]
    hasAppurtenances: [付帯施設の有無, 附帯工の有無, 付帯工の有無]
    flEdition: [液状化判定基準, 液状化の判定法, 液状化判定の適用基準]
    flMotion: [液状化検討の地震動, 地震動タイプ]
    flCoefficient: [液状化の判定に用いる設計水平震度, 地盤面の設計水平震度, 地表面の設計水平震度, khgL]
    regionFactor: [地域補正係数, 地域係数]
    groundType: [耐震地盤種別]
    baseCoefficient: [基盤面における設計水平震度, 基盤面設計水平震度]
    frostDepth: [凍結深さ, 凍結深度]
    flowStudy: [最多頻度流量等の検討, 設計流量以外の流量の検討]
    maxSpareHead: [最大余裕高さ, 最高余裕水頭, 最大余裕水頭, 最高余裕高]
    severalYears: [複数年施工, 複数年工事]
    fireService: [消火用水, 防火用水の有無, 消火用水の有無]
    defaultPeakFactor: [時間係数, 時間最大比, 時間変動係数, 時間最大係数, 時間比, 計画時間係数, Peak factor]
    defaultDeliveredShare: [有効率, 計画有効率, Delivered share]
    defaultLoadRatio: [負荷率, 計画負荷率, Load ratio]
    defaultDayFactor: [日最大係数, 日最大比, 日変動係数, 一日最大係数, 1日最大係数, 日係数, Peak day factor]
    defaultAdjustment: [給水量補正係数, 給水量割増係数, 給水量の割増係数, Demand adjustment]
    capacityMargin: [管渠の余裕率, 管きょの余裕率, 流下能力の余裕率]
    freeboard: [動水位余裕高, 地表面までの余裕高]
  nodes:
    id:
      [
        節点,
        節点No,
        節点名,
        節点ID,
        接点番号,
        格点,
        格点番号,
        ノード,
        ノード番号,
        人孔番号,
        マンホール番号,
        Node,
        Node No,
        Node number,
        Junction,
        Junction ID,
      ]
    groundLevel: [地盤標高, 地盤高さ, 現況地盤高, 計画地盤高, 地表高, GL, Ground elevation]
    centreLevel:
      [管心高, 管芯高, 管中心標高, 管心標高, 管センター高, Pipe center level, Centre level, Center level]
    demand:
      [
        入力流量,
        分水量,
        取出水量,
        取出し水量,
        取出流量,
        節点流量,
        流出流量,
        需要量,
        給水量,
        Outflow,
        Base demand,
      ]
    fixedHead: [水源水位, 水槽水位, 既知水位, 固定水頭, Fixed level]
    requiredHead: [所要水頭, 必要有効水頭, 末端必要水頭]
    head: [動水位標高, 計算水位, Hydraulic grade, HGL]
    manholeDiameter: [人孔内径, マンホール径, 人孔径]
    largestPipe: [最大適用管径]
    energyLevel: [エネルギー高, エネルギー線標高, エネルギー位, Energy grade, EGL]
  pipes:
    id:
      [
        管路,
        管路No,
        管路ID,
        管番号,
        管番,
        管No,
        区間番号,
        管渠番号,
        Pipe,
        Pipe No,
        Pipe number,
        Link,
        Link ID,
      ]
    from:
      [
        起点,
        始点番号,
        始点節点,
        始点節点番号,
        上流節点,
        上流節点番号,
        上流側節点,
        節点番号上流,
        節点番号上流側,
        自,
        From node,
        Start node,
        Upstream node,
        Node 1,
      ]
    to:
      [
        終点番号,
        終点節点,
        終点節点番号,
        下流節点,
        下流節点番号,
        下流側節点,
        節点番号下流,
        節点番号下流側,
        至,
        To node,
        End node,
        Downstream node,
        Node 2,
      ]
    length: [延長, 管路長, 管延長, 管路延長, 区間延長, 区間長, 実延長, 実長, 斜距離, 斜長, Pipe length]
    distance: [水平距離, 水平長, 区間距離]
    material: [管材, 管材質, 使用管種, 管の種類, Pipe material, Pipe type]
    pipeClass: [管種別, 管級, 管厚種別, Pipe class]
    size: [呼径, 呼び口径, 呼び, DN, Nominal diameter, Size]
    innerDiameter: [管内径, 実内径, 計算内径, Internal diameter, Inside diameter, Bore]
    outerDiameter: [管外径, Outside diameter, External diameter]
    thickness: [肉厚, 管の厚さ, Thickness]
    lining: [内面塗装, ライニング, 内面ライニング]
    c: [C値, 流速係数C, Hazen-Williams C, C factor]
    lossCoefficient: [損失係数合計, 損失係数の計, Σf, Minor loss coefficient]
    flow: [設計流量, 計画流量, 通水量, 管内流量, 区間流量, 通過流量, Discharge, Flow rate]
    velocity: [管内流速]
    frictionLoss: [摩擦損失, 損失水頭摩擦, Friction head loss]
    headLoss: [全損失水頭, 損失水頭計, 損失水頭合計, 全損失, Total loss, Total head loss]
    staticPressure: [最大静水圧]
    hammer: [水衝圧, Surge pressure, Hammer pressure]
    designPressure: [設計内圧, 設計内水圧]
    waveSpeed: [伝播速度, 圧力伝播速度]
    cover: [土被り, 土被, 土かぶり厚, 土被り厚, 土被り深さ, Depth of cover, Cover depth]
    location: [埋設位置, 布設場所, 道路区分]
    vehicle: [活荷重, 輪荷重, 設計自動車荷重]
    trenchMethod: [掘削方法, 掘削工法]
    trenchWidth: [掘削幅, 溝の幅]
    soil: [現地盤の土質, 土質]
    bedThickness: [基床厚さ, 基礎厚, 基礎厚さ, Bedding thickness]
    bedding: [基礎材, 基床材, 基床材料]
    compaction: [締固め程度, 締固め度, 締め固め, 締固め区分]
    supportAngle: [設計支持角, 基礎支持角]
    boring:
      [
        ボーリング番号,
        ボーリング名,
        ボーリングNo,
        参照ボーリング,
        適用柱状図,
        調査孔,
        調査孔番号,
        適用調査孔,
        Boring,
        Boring ID,
      ]
    backfill: [埋戻し材, 埋戻材, 埋戻材料, 埋め戻し材, 埋め戻し材料]
    backfillCompaction: [埋戻し土の締固め度, 埋戻締固め度]
    importance: [耐震重要度, 耐震重要度区分, 施設の重要度, 重要度, Importance]
    spectrum1: [速度応答スペクトルレベル1, 単位震度当たりの速度応答スペクトル]
    spectrum2: [速度応答スペクトルレベル2]
    nonUniformity: [地盤の不均一度係数]
    allowableExpansion: [継手許容伸縮量, 継手の許容伸縮量, 許容伸び量, 設計照査用最大伸び量, 照査用最大伸び量]
    reactionModulus: [基礎材の反力係数, 基礎反力係数]
    greatestCover: [最大土被り, 最大土被, 土被り最大, 土かぶり最大, 最大埋設深, Maximum cover]
    agreedCover: [協議土被り, 占用土被り, 管理者指定土被り]
    slopeCover: [法面からの土被り, 法面からの深度, 法面土被り]
    insulatedFrostDepth: [断熱後凍結深, 断熱時の凍結深, 断熱時凍結深]
    underInvert: [管底下材料, 管底部より下の基礎材料]
    loadStudy: [外圧検討, 外圧の検討]
    solvents: [有機溶剤, 有機溶剤の有無, 有機溶剤汚染]
    corrosiveGround: [腐食性土質, 腐食性土壌の有無, 土壌腐食性]
    corrosionProtected: [防食, 防食工, ポリエチレンスリーブ, ポリスリーブ]
    strayCurrent: [電食, 電食の恐れ, 迷走電流]
    strayCurrentProtected: [電食対策, 電食防止, 電気防食]
    coating: [外面塗覆装, 外面塗装]
    productStandard: [管の規格, 規格番号]
    meetsLeaching: [浸出基準, 浸出性能]
    jointRating: [継手水密性能, 継手の水密圧, 継手耐圧]
  appurtenances:
    name: [施設No, 弁番号]
    kind: [施設名, 施設名称, 施設種別, 施設の種類, 附帯施設, 付帯施設, 種類, 名称, 工種, 弁種, Type]
    offset: [始点距離, 起点からの距離, Offset]
  fittings:
    angle: [合成角, 合成角度]
    approachSlope: [上流側傾斜角, 流入側傾斜角]
    exitSlope: [下流側傾斜角, 流出側傾斜角]
    planAngle: [平面角度, 平面屈曲角, Plan angle]
  waterUses:
    name:
      [
        給水用途,
        用水区分,
        用途区分,
        給水区分,
        給水種別,
        用途,
        用途別,
        使用用途,
        使用区分,
        使用目的,
        用水名,
        用水種別,
        畜種,
        家畜種別,
      ]
    node: [節点, 節点No, 節点名, 給水地点, 給水点, 給水箇所, 給水位置, 給水節点, 給水先, 配水地点, 取出し点]
    served:
      [
        数量,
        人数,
        頭数,
        人数・頭数,
        人口・頭数,
        給水人口,
        計画数量,
        対象数量,
        計画給水人口,
        計画人口,
        人口,
        計画頭数,
        飼養頭数,
        頭羽数,
        飼養頭羽数,
        給水頭数,
      ]
    unitDemand:
      [
        給水原単位,
        単位給水量,
        1日当たり給水量,
        単位用水量,
        単位水量,
        単位使用水量,
        単位使用量,
        使用水量原単位,
        給水量原単位,
        計画原単位,
        基準給水量,
        1人1日給水量,
        1頭1日給水量,
        1人1日平均給水量,
        1人1日平均使用水量,
        1人1日最大給水量,
        一人一日最大給水量,
        1頭1日最大給水量,
        1人1日最大使用水量,
        日最大原単位,
      ]
    deliveredShare: [計画有効率]
    loadRatio: [計画負荷率]
    peakFactor: [時間最大比, 時間変動係数, 時間最大係数, 時間比, 計画時間係数]
    dayFactor: [日最大比, 日変動係数, 一日最大係数, 1日最大係数, 日係数]
    adjustment: [給水量割増係数]
    statedPeak:
      [計画時間最大給水量, 時間最大配水量, 計画時間最大配水量, 時間最大水量, 時間最大使用水量, 時間最大]
  controlValves:
    id: [制御弁, 制御弁No, 調整弁番号, 定流量弁番号, 一次圧保持弁番号]
    type: [弁種, 弁種別, 弁形式, 制御方式, Valve kind]
    setFlow: [制限流量, Flow setting]
  borings:
    boring:
      [
        ボーリング,
        ボーリング名,
        ボーリングNo,
        ボーリング孔,
        孔番,
        孔番号,
        孔名,
        孔No,
        調査孔,
        調査孔名,
        調査孔番号,
        調査孔No,
        試錐孔,
        試錐番号,
        調査地点,
        調査地点名,
        BorNo,
        Boring,
        Boring No,
        Borehole,
        Borehole No,
      ]
    topLevel: [孔口高, 孔口地盤高, 孔口地盤標高]
    waterLevel: [地下水位標高, 地下水標高]
    waterDepth: [地下水位, 地下水深さ, 地下水位深度, Groundwater depth, Water table]
    bottom: [深度, 深さ, 層下端深度, 下限深度, 下面深度, 層の深さ, 深度下端, Depth]
    thickness: [地層厚, 層の厚さ, Thickness]
    testDepth:
      [
        計算深度,
        判定深度,
        測定深度,
        検討深度,
        中心深度,
        中央深度,
        貫入深度,
        N値深度,
        N値測定深度,
        地表面からの深さ,
      ]
    soilName: [土質名, 土質区分, 土質名称, 土質分類, 土層名, 地層名, Soil type, Soil name]
    deposit: [地質時代, 堆積年代, 堆積時代, 沖積洪積]
    nValue: [実測N値, 測定N値, 平均N値, 設計N値, SPT N]
    unitWeight: [湿潤単位体積重量, 土の単位体積重量, 湿潤重量, 単位重量, 湿潤密度]
    saturatedUnitWeight: [飽和重量]
    finesContent: [細粒分, 細粒分含有量, 細粒土含有率, Fines]
    meanGrain: [50%粒径, D50]
    fineGrain: [10%粒径, D10]
    shearVelocity: [S波速度, せん断弾性波速度]
    totalStress: [全上載荷重, 全応力, 上載圧]
    resistanceFactor: [FL, 液状化抵抗率, 液状化に対する抵抗率, 液状化安全率]
    potential: [液状化指数]
  seismicResults:
    pipe: [管路, 管路No, 管番号, Pipe]
    quakeLevel: [地震動, 地震レベル, 照査レベル]
    period: [固有周期, 表層地盤の固有周期]
    wavelength: [波長]
    displacement: [水平変位振幅, 地盤変位振幅]
    stress: [管体応力, 管体発生応力, 軸方向応力]
    expansion: [継手伸縮量, 継手の伸縮量]
    jointAngle: [継手の屈曲角, 継手屈曲角度]
    strain: [軸方向ひずみ, 管体ひずみ]

# Headers that the reader interprets itself.
special:
  # Serves as a table's id where no header names it better.
  anyId: [番号, No, ID, Number]
  # The nominal size, the inner diameter or both, depending on what else is given.
  diameter: [管径, 口径, 管口径, φ, Diameter, Pipe diameter]
  # One of several coefficients that add up to 損失係数計.
  lossPart:
    [
      湾曲損失係数,
      屈折損失係数,
      曲がり損失係数,
      バルブ損失係数,
      直角分流損失係数,
      分流損失係数,
      合流損失係数,
      流入損失係数,
      流出損失係数,
      漸縮損失係数,
      漸拡損失係数,
      急縮損失係数,
      急拡損失係数,
    ]
  # The depth of the pipe's centre below the ground, which gives 管中心高.
  centreDepth: [管心深さ, 管芯深さ, 管中心深さ, Centre depth, Center depth]
  station: [測点, 測点名, 測点番号, 測点No, Station]
  line: [路線名, 路線, 路線名称, Line, Line name, Route]

# Choices, by column key. "any" serves every column that has a choice of that key.
choices:
  any:
    'yes': [あり, 有り, ○, 〇, はい, 'true', 'Y']
    'no': [なし, 無し, ×, いいえ, 'false', 'N']
    none: [なし, 無し, 無]
    done: [済み, 検討済, 検討済み, 実施済]
    not-done: [未検討, 未実施, 未了]
    sand: [砂, sandy soil]
    gravel: [礫, れき質土, レキ質土]
    clay: [粘土, cohesive soil]
  type:
    flow-control: [流量制御弁, 流量調整弁, 流量調節弁, 自動定流量弁, FCV, flow control]
    sustaining: [一次圧調整弁, 一次圧力調整弁, 圧力保持弁, 保圧弁, 背圧弁, PSV, pressure sustaining]
    throttle: [TCV]
  kind:
    compound-bend: [合成, 合成屈曲, 合成屈曲部, 合成ベンド, 複合曲管, 複合屈曲, 立体曲管, combined bend]
  system:
    conveyance: [送水, 送水路, 送水系パイプライン]
    distribution: [配水, 配水路, 配水系パイプライン]
  pipelineType:
    open: [オープンタイプ, オープン形式, 開放式]
    semi-closed: [セミクローズドタイプ, セミクローズド形式, 半閉鎖式]
    closed: [クローズドタイプ, クローズド形式, 閉鎖式]
  supply:
    gravity: [自然圧式, 自然流下, 自然流下式]
    pump: [ポンプ式, ポンプ圧送, ポンプ圧送式, ポンプ直送, pumped]
  material:
    ductile-iron: [ダクタイル管, ダクタイル鉄管, ダクタイル, ダグタイル鋳鉄管, DCIP, DIP, DCI, DI]
    cast-iron: [普通鋳鉄管, 高級鋳鉄管, CIP]
    steel: [塗覆装鋼管, 水輸送用塗覆装鋼管, 炭素鋼鋼管, SP]
    stainless-steel: [ステンレス管, SUS, SSP]
    pvc:
      [
        塩ビ管,
        塩ビ,
        硬質塩ビ管,
        塩化ビニル管,
        塩化ビニール管,
        ポリ塩化ビニル管,
        硬質塩化ビニル管,
        硬質塩化ビニール管,
        耐衝撃性硬質ポリ塩化ビニル管,
        uPVC,
        PVC-U,
      ]
    polyethylene:
      [ポリ管, 高密度ポリエチレン管, 一般用ポリエチレン管, 配水用ポリエチレン管, PE, PEP, HDPE, HPPE]
    glass-fibre-pe: [ガラス繊維強化PE管, glass-fiber polyethylene, PE-GF, GFPE]
    frpm: [強プラ管, FRP複合管]
    reinforced-concrete: [ヒューム管, 鉄筋コンクリート管, RC, HP, reinforced concrete]
    prestressed-concrete: [コア式プレストレストコンクリート管, PC]
    asbestos-cement: [石綿管, ACP]
  lining:
    mortar: [モルタルライニング, セメントモルタルライニング, mortar lining, mortar-lined, cement mortar]
    epoxy:
      [
        エポキシ樹脂,
        エポキシ塗装,
        エポキシ樹脂塗装,
        エポキシ樹脂粉体塗装,
        エポキシ粉体塗装,
        液状エポキシ樹脂塗装,
        粉体塗装,
        epoxy-lined,
      ]
    none: [無塗装, 塗装無し, ライニングなし]
  location:
    public-road: [国道, 道道, 県道, 市道, 町道, 村道, 市町村道]
    footway: [歩道下, 歩道部, sidewalk]
    railway: [軌道下, 軌道横断, 鉄道, 鉄道下, 鉄道横断, JR横断]
    river: [河川下, 河川横断, 河床下]
    siphon: [伏越, 伏せ越し, 伏越工, サイホン, サイフォン]
    bridge: [添架, 添架管, 橋梁添架, 橋梁添架管, bridge]
    exposed: [露出管, 露出配管, 地上配管, above ground]
  vehicle:
    T-25: ['25', 25t, T-245]
    T-20: ['20', 20t]
    T-14: ['14', 14t]
    T-10: ['10', 10t]
  trenchMethod:
    open-cut: [素掘, 素堀り, 素堀, 素掘り施工]
    sheet-pile: [矢板施工, 鋼矢板, 矢板工法, sheet pile]
  groundClass:
    rock: [岩]
    ordinary: [普通地盤]
    soft: [軟弱地盤]
  bedding:
    crushed-stone: [クラッシャラン, クラッシャーラン, 切込砕石]
    solidified: [固化処理]
  flEdition:
    '2012': [H24, H24道示, 道示H24, 平成24年, 2012年, 2012年版, H14, 平成14年版, '2002']
    '2017': [H29, H29道示, 道示H29, 平成29年, 2017年, 2017年版]
  flMotion:
    level-1: [L1, レベル1地震動]
    type-1: [タイプI, タイプ1, レベル2タイプ1, レベル2地震動タイプI, type I]
    type-2: [タイプII, タイプ2, レベル2タイプ2, レベル2地震動タイプII, type II]
  groundType:
    I: [1種, I種地盤]
    II: [2種, II種地盤]
    III: [3種, III種地盤]
  deposit:
    alluvial: [沖積層, 沖積世, 完新世, 現世, 盛土, 埋土]
    diluvial: [洪積層, 洪積世, 更新世, 第三紀, 新第三紀]
  backfill:
    excavated: [発生土, 掘削土, 現場発生土, 流用土, 現地土, 掘削発生土, native soil]
    sand: [良質土, 良質砂, 山砂, 川砂, 再生砂, 購入砂]
    crushed-stone: [クラッシャラン, クラッシャーラン, 切込砕石, 再生砕石, RC-40, C-40]
    solidified: [固化処理, 固化改良土, セメント改良土, 流動化処理土]
  importance:
    A: [A1, A2, ランクA, ランクA1, ランクA2, 重要度A, 重要度区分A種]
    B: [ランクB, 重要度B, 重要度区分B種]
    C: [重要度C, 重要度区分C種]
  judgement:
    ok: [○, 〇, ◯, 可, 適, 適合, 合格, 良, 満足, 安全, pass]
    ng: [×, ✕, OUT, 不可, 不適, 不適合, 不合格, 否, fail]
  quakeLevel:
    '1': [L1, レベル1地震動]
    '2': [L2, レベル2地震動]
  compaction:
    I: ['1', 締固めI, 締固め1]
    II: ['2', 締固めII, 締固め2]
  manhole:
    bend: [曲り]

# What may stand beside the material in one cell, as in "DCIP K形 3種".
pipeNames:
  # Classes, under the material that they imply.
  classes:
    pvc: [VP, VU, VM, VH, HIVP]
    ductile-iron: [ALW]
    steel:
      [
        STW290,
        STW370,
        STW400,
        STW400A,
        STW400B,
        SGP,
        STPY400,
        STPG370,
        SGPW,
        亜鉛メッキ鋼管,
        亜鉛めっき鋼管,
        galvanised steel,
        galvanized steel,
      ]
    any:
      [
        1種,
        1.5種,
        2種,
        2.5種,
        3種,
        3.5種,
        4種,
        4.5種,
        5種,
        S種,
        DA種,
        DB種,
        DC種,
        DD種,
        AL1種,
        AL2種,
        高圧管,
        普通圧管,
        低圧管,
        Class 1,
        Class 2,
        Class 3,
        Class 4,
        Class 5,
        D1,
        D2,
        D3,
        D4,
      ]
  # Words that fill in no column.
  other:
    [
      A形,
      U形,
      SII形,
      KF形,
      UF形,
      B形,
      C形,
      D形,
      A型,
      形,
      RR,
      TS,
      EF,
      内圧,
      内面,
      直管,
      管,
      水道用,
      農業用,
      pipe,
    ]

words:
  # A lower header row may hold these without changing what the column is.
  filler: [記号, 単位, symbol, unit, units]
  # An upper header row may hold these without changing what the columns under them are.
  groups:
    [
      節点番号,
      区間,
      管諸元,
      管路諸元,
      諸元,
      入力,
      入力値,
      入力データ,
      計算結果,
      水理計算,
      水理諸元,
      標高,
      損失水頭,
      その他損失水頭,
      損失係数,
      水圧,
      内圧,
      埋設条件,
      基礎条件,
      Input,
      Results,
      Levels,
      Pressures,
    ]
  # Symbols in brackets, which are not units: 管長(L).
  symbols:
    [
      L,
      Σhc,
      SL,
      Lh,
      D,
      Di,
      Dc,
      Do,
      φ,
      Q,
      V,
      C,
      H,
      hf,
      t,
      'N',
      'n',
      GL,
      FH,
      EL,
      WL,
      TP,
      Σf,
      Ps,
      Pi,
      Pp,
      B,
      e,
      qu,
      θ,
      2θ,
      a,
    ]
  # Short words that are not symbols.
  notSymbols: [max, min, sum, avg, old, new, top, end, tee, up]
  blank: [n/a, 該当なし]
  ditto: [〃, 同上, 々, 仝, ″, '"', ”, "''", ditto, 同]
  total:
    [
      計,
      合計,
      小計,
      総計,
      累計,
      総合計,
      総延長,
      延長計,
      平均,
      最大,
      最小,
      最大値,
      最小値,
      total,
      totals,
      subtotal,
      grand total,
      sum,
      average,
    ]
  value: [値, 数値, 設定値, 入力値, 採用値, 計算値, 設計値, 計算結果, 結果, 内容, value]
  # The header of that list's names.
  item: [項目, item, items]
