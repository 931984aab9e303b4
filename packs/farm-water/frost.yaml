rules:
  cover.frost: { clause: '2.6.1(3)', basis: printed }

parameters:
  frost.coefficient:
    clause: table 2.6.1
    basis: printed
    # The table ends at 1,100. Its last coefficient gives the depths of the colder stations below.
    value:
      - { upTo: 100, c: 3.7 }
      - { upTo: 200, c: 4.1 }
      - { upTo: 300, c: 4.4 }
      - { upTo: 400, c: 4.6 }
      - { upTo: 500, c: 4.7 }
      - { upTo: 600, c: 4.8 }
      - { upTo: 700, c: 4.9 }
      - { upTo: 800, c: 5.0 }
      - { upTo: 900, c: 5.0 }
      - { upTo: 1000, c: 5.1 }
      - { c: 5.2 }
  frost.stations:
    clause: table 2.6.2
    basis: printed
    unit: cm
    # The Japanese name, the English one, then other spellings. 鞆 and 中杵白 are as the table prints them.
    value:
      - { names: [函館, Hakodate], index: 335, depth: 84 }
      - { names: [八雲, Yakumo], index: 415, depth: 96 }
      - { names: [森, Mori], index: 417, depth: 96 }
      - { names: [長万部, Oshamambe], index: 497, depth: 105 }
      - { names: [八雲(熊石), Kumaishi, 熊石], index: 291, depth: 75 }
      - { names: [江差, Esashi], index: 284, depth: 74 }
      - { names: [鶉, Uzura, 鞆], index: 436, depth: 98 }
      - { names: [今金, Imakane], index: 433, depth: 98 }
      - { names: [室蘭, Muroran], index: 275, depth: 73 }
      - { names: [苫小牧, Tomakomai], index: 425, depth: 97 }
      - { names: [大岸, Okishi], index: 491, depth: 104 }
      - { names: [登別, Noboribetsu], index: 494, depth: 104 }
      - { names: [大滝, Otaki], index: 870, depth: 147 }
      - { names: [白老, Shiraoi], index: 467, depth: 102 }
      - { names: [穂別, Hobetsu], index: 931, depth: 156 }
      - { names: [寿都, Suttsu], index: 315, depth: 82 }
      - { names: [倶知安, Kutchan], index: 648, depth: 125 }
      - { names: [小樽, Otaru], index: 385, depth: 90 }
      - { names: [黒松内, Kuromatsunai], index: 512, depth: 109 }
      - { names: [蘭越, Rankoshi], index: 506, depth: 108 }
      - { names: [喜茂別, Kimobetsu], index: 860, depth: 147 }
      - { names: [余市, Yoichi], index: 465, depth: 101 }
      - { names: [札幌, Sapporo], index: 397, depth: 92 }
      - { names: [石狩, Ishikari], index: 533, depth: 111 }
      - { names: [厚田, Atsuta], index: 454, depth: 100 }
      - { names: [新篠津, Shinshinotsu], index: 710, depth: 133 }
      - { names: [恵庭島松, Eniwa-Shimamatsu], index: 717, depth: 134 }
      - { names: [岩見沢, Iwamizawa], index: 607, depth: 121 }
      - { names: [深川, Fukagawa], index: 839, depth: 145 }
      - { names: [滝川, Takikawa], index: 797, depth: 141 }
      - { names: [芦別, Ashibetsu], index: 733, depth: 135 }
      - { names: [美唄, Bibai], index: 752, depth: 137 }
      - { names: [夕張, Yubari], index: 785, depth: 140 }
      - { names: [旭川, Asahikawa], index: 800, depth: 141 }
      - { names: [音威子府, Otoineppu], index: 970, depth: 159 }
      - { names: [美深, Bifuka], index: 1028, depth: 167 }
      - { names: [名寄, Nayoro], index: 1041, depth: 168 }
      - { names: [下川, Shimokawa], index: 1041, depth: 168 }
      - { names: [和寒, Wassamu], index: 967, depth: 159 }
      - { names: [上川, Kamikawa], index: 984, depth: 160 }
      - { names: [美瑛, Biei], index: 1024, depth: 166 }
      - { names: [富良野, Furano], index: 972, depth: 159 }
      - { names: [幾寅, Ikutora], index: 986, depth: 160 }
      - { names: [占冠, Shimukappu], index: 1163, depth: 177 }
      - { names: [朱鞠内, Shumarinai], index: 1080, depth: 171 }
      - { names: [幌加内, Horokanai], index: 985, depth: 160 }
      - { names: [留萌, Rumoi], index: 489, depth: 104 }
      - { names: [羽幌, Haboro], index: 513, depth: 109 }
      - { names: [天塩, Teshio], index: 668, depth: 127 }
      - { names: [幌糠, Horonuka], index: 769, depth: 139 }
      - { names: [初山別, Shosambetsu], index: 545, depth: 112 }
      - { names: [稚内, Wakkanai], index: 544, depth: 112 }
      - { names: [北見枝幸, Kitami-Esashi], index: 690, depth: 129 }
      - { names: [浜鬼志別, Hama-Onishibetsu], index: 760, depth: 138 }
      - { names: [沼川, Numakawa], index: 857, depth: 146 }
      - { names: [豊富, Toyotomi], index: 742, depth: 136 }
      - { names: [中頓別, Nakatombetsu], index: 1041, depth: 168 }
      - { names: [歌登, Utanobori], index: 1003, depth: 165 }
      - { names: [浦河, Urakawa], index: 307, depth: 81 }
      - { names: [日高, Hidaka], index: 877, depth: 148 }
      - { names: [静内, Shizunai], index: 417, depth: 96 }
      - { names: [中杵臼, Naka-Kineusu, 中杵白], index: 718, depth: 134 }
      - { names: [帯広, Obihiro], index: 743, depth: 136 }
      - { names: [広尾, Hiroo], index: 485, depth: 104 }
      - { names: [陸別, Rikubetsu], index: 1233, depth: 183 }
      - { names: [ぬかびら源泉郷, Nukabira-Gensenkyo], index: 1222, depth: 182 }
      - { names: [上士幌, Kamishihoro], index: 877, depth: 148 }
      - { names: [新得, Shintoku], index: 694, depth: 129 }
      - { names: [本別, Hombetsu], index: 928, depth: 155 }
      - { names: [芽室, Memuro], index: 906, depth: 154 }
      - { names: [浦幌, Urahoro], index: 758, depth: 138 }
      - { names: [上札内, Kamisatsunai], index: 946, depth: 157 }
      - { names: [大樹, Taiki], index: 954, depth: 158 }
      - { names: [雄武, Omu], index: 749, depth: 137 }
      - { names: [紋別, Mombetsu], index: 653, depth: 125 }
      - { names: [網走, Abashiri], index: 650, depth: 125 }
      - { names: [西興部, Nishiokoppe], index: 914, depth: 154 }
      - { names: [滝上, Takinoue], index: 967, depth: 159 }
      - { names: [遠軽, Engaru], index: 934, depth: 156 }
      - { names: [佐呂間, Saroma], index: 1042, depth: 168 }
      - { names: [白滝, Shirataki], index: 1018, depth: 166 }
      - { names: [留辺蘂, Rubeshibe], index: 1113, depth: 173 }
      - { names: [北見, Kitami], index: 940, depth: 156 }
      - { names: [津別, Tsubetsu], index: 1019, depth: 166 }
      - { names: [斜里, Shari], index: 836, depth: 145 }
      - { names: [宇登呂, Utoro], index: 692, depth: 129 }
      - { names: [釧路, Kushiro], index: 559, depth: 113 }
      - { names: [白糠, Shiranuka], index: 725, depth: 135 }
      - { names: [中徹別, Nakateshibetsu], index: 900, depth: 150 }
      - { names: [阿寒湖畔, Akankohan], index: 1194, depth: 180 }
      - { names: [川湯, Kawayu], index: 1107, depth: 173 }
      - { names: [標茶, Shibecha], index: 909, depth: 154 }
      - { names: [鶴居, Tsurui], index: 830, depth: 144 }
      - { names: [太田, Ota], index: 674, depth: 127 }
      - { names: [根室, Nemuro], index: 460, depth: 101 }
      - { names: [厚床, Attoko], index: 716, depth: 134 }
      - { names: [別海, Betsukai], index: 803, depth: 142 }
      - { names: [中標津, Nakashibetsu], index: 805, depth: 142 }
      - { names: [羅臼, Rausu], index: 608, depth: 121 }
