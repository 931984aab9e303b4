/**
 * One command's help. An argument goes by its name, and an option by its long flag. `about` is the command's
 * description, and `after` is the text below its options.
 */
export type CommandWords = { about: string; after?: string } & Record<string, string>;

/** The options that mean the same in most commands. A command's own entry comes first. */
export const COMMON_OPTIONS: Readonly<Record<string, string>> = {
  '--help': 'このヘルプを表示します',
  '--together': 'すべての設計書を 1 件の設計として扱います',
  '--scope': '照査する分野をカンマ区切りで指定します: 水理, 水撃圧, 管体構造, 埋設・基礎, スラスト, 下水道',
  '--baseline': '比較に使う基準パック（既定: 適用基準の改定前の版）',
  '--standards': '事務所独自の基準パックを置いたフォルダ。組込みのパックと併せて使います',
  '--mapping': '各社独自の見出しや単位を登録した対応表',
  '--marked': '設計書のセルに指摘を書き込んだ写し（朱書き）も作成します',
  '--lang': '表示の言語（既定: システムの言語）',
  '--force': '同じ名前のファイルがあれば上書きします',
  '--url': 'サービスのアドレス',
  '--token': 'アクセストークン',
  '--data': 'サービスのデータフォルダ（既定: PIPEAUDIT_DATA、未設定なら .pipeaudit）',
};

const CHECKING = {
  inputs: '設計書、フォルダ、または zip',
  '--out': '報告書を保存するフォルダ',
  '--lang': '報告書の言語（既定: 各設計書の見出しの言語）',
  '--json': '照査結果だけを、1 件 1 行の JSON で標準出力に出します',
};

const RECHECKING = {
  '--json': '結果の概要を JSON で出力します',
  '--no-wait': '実行の ID を表示し、完了を待たずに終了します',
};

const PACK_FILE = '基準パックのファイル（YAML）';
const PACK_ID = '基準パックの ID';

/** By the words that call the command. */
export const COMMANDS: Readonly<Record<string, CommandWords>> = {
  pipeaudit: {
    about: 'パイプラインの設計書を、設計基準に照らして照査します。',
    '--version': 'バージョンを表示します',
  },
  'pipeaudit check': {
    about: 'サービスを使わずに設計書を照査し、それぞれの報告書を作成します',
    ...CHECKING,
    '--standard':
      '照査に使う基準パック（既定: 設計書の適用基準。記載がなければ irrigation-r3、下水道は sewer-manhole-loss）',
    '--jobs': '同時に照査する設計書の数（既定: コアの数、最大 4）',
    '--previous': '前回提出された設計書。指摘を解消、未解消、新規に分けて示します',
    after: `
終了コード（複数のファイルでは、上から順に最初に当てはまるもの）:
  2  読み取れないファイルがある、またはコマンドの指定に誤りがある
  1  不適合のある設計がある
  3  不適合はないが、照査できなかった項目がある
  0  適合`,
  },
  'pipeaudit template': {
    about: '未記入の様式を作成します',
    file: '作成する .xlsx ファイル（既定: template-<lang>.xlsx）',
    '--out': '作成するファイル、または保存先のフォルダ',
    '--lang': '見出しの言語',
    '--discipline': '設計の種類。pressure は圧力管路、sewer は下水道です',
  },
  'pipeaudit inspect': {
    about: '設計書の各シートと各列をどう読み取ったかを表示します',
    files: '設計書または zip。--together を付けるとフォルダも指定できます',
    '--formulas': '代わりに数式の誤りを表示します。設計書以外のブックにも使えます',
    '--json': '設計書ごとに 1 行の JSON を出力します',
  },
  'pipeaudit rules': {
    about: '基準パック、照査項目、改定項目の一覧を表示します',
    '--standard': 'この基準パックに絞り、各照査項目の条項も表示します',
    '--json': 'JSON で出力します',
  },
  'pipeaudit swmm': {
    about: '下水道の設計を EPA SWMM の入力ファイルに書き出します',
    file: '下水道の設計書',
    '--standard': '損失係数に使う基準パック（既定: 設計書の適用基準。記載がなければ sewer-manhole-loss）',
    '--out': '作成するファイル（既定: 設計書の拡張子を .inp に変えた名前）',
  },
  'pipeaudit pack': { about: '事務所独自の基準パックを扱います' },
  'pipeaudit pack check': {
    about: '基準パックのキー、単位、値の誤りを示します。誤りがなければ変更点を表示します',
    files: PACK_FILE,
  },
  'pipeaudit pack preview': {
    about: '稼働中のサービスに保存された設計について、基準パックの影響を試算します',
    file: PACK_FILE,
    ...RECHECKING,
  },
  'pipeaudit pack install': {
    about: '稼働中のサービスに基準パックを登録し、採用します',
    file: PACK_FILE,
    '--no-adopt': '登録だけを行います。このパックを指定した提出にだけ使われます',
  },
  'pipeaudit pack adopt': { about: '登録済みの基準パックを採用します', id: PACK_ID },
  'pipeaudit pack withdraw': { about: '基準パックの採用を取り消します', id: PACK_ID },
  'pipeaudit serve': {
    about: 'サービスを起動します',
    '--role': '起動する部分（既定: all）',
    '--port': 'ポート番号。0 は空いているポートを使います（既定: 3000）',
    '--host': '待ち受けるアドレス。ループバック以外ではアクセストークンが必要です（既定: 127.0.0.1）',
  },
  'pipeaudit submit': {
    about: '稼働中のサービスに設計書を提出し、報告書を保存します',
    ...CHECKING,
    '--standard': '照査に使う基準パック（既定: 設計書の適用基準、またはそれに代えて採用したパック）',
    '--pin': '後で別の基準パックを採用しても、これらの設計はこの基準のままにします',
    '--previous': '再提出のときの、前回の提出の ID',
    '--no-wait': '一括照査の ID を表示し、完了を待たずに終了します',
    after: '\n終了コードは check と同じです。',
  },
  'pipeaudit cancel': {
    about: '一括照査のうち、まだ結果が出ていないファイルの照査を中止します',
    batch: '一括照査の ID',
  },
  'pipeaudit recheck': {
    about: '基準パックや照査プログラムが変わった設計を再照査し、結果の概要を表示します',
    ...RECHECKING,
  },
  'pipeaudit backup': {
    about: 'サービスの全記録を 1 つのファイルに書き出します。稼働中でも使えます',
    file: '作成するファイル',
  },
  'pipeaudit restore': {
    about: 'バックアップを、新しいデータフォルダまたは空のデータベースに復元します',
    file: 'バックアップのファイル',
  },
  'pipeaudit token': { about: 'サービスのアクセストークンを管理します' },
  'pipeaudit token add': {
    about: 'トークンを発行し、一度だけ表示します',
    name: '利用者の名前。提出や判断は、この名前で記録されます',
    '--role': '権限。基準パックを登録できるのは admin（管理者）だけです',
  },
  'pipeaudit token list': { about: 'トークンの名前と権限の一覧を表示します' },
  'pipeaudit token revoke': { about: 'トークンを直ちに無効にします', name: '利用者の名前' },
};

/** The words that commander itself adds to a help page. */
export const HEADINGS: Readonly<Record<string, string>> = {
  'Usage:': '使い方:',
  'Arguments:': '引数:',
  'Options:': 'オプション:',
  'Commands:': 'コマンド:',
};
export const NOTES: Readonly<Record<string, string>> = {
  choices: '選択肢',
  default: '既定',
  env: '環境変数',
};
export const HELP_COMMAND = 'コマンドのヘルプを表示します';
export const AFTER_AN_ERROR = '使い方は --help を付けると表示されます。';
