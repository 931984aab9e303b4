import type { ColumnView, SheetView } from '@pipeaudit/service/answers';
import type { Text } from '@pipeaudit/design';
import type { PageLabel } from '../lang/labels';
import { text } from '../lang/text';

export const READING = text('読み取り', 'Reading');
export const MAPPINGS = text('対応表', 'Mappings');

export const UNREAD: PageLabel = { ...text('未読取', 'Not read'), tone: 'warning' };
export const IGNORED: PageLabel = { ...text('読み取らない', 'Ignored'), tone: 'muted' };
export const WAITING: PageLabel = { ...text('未反映', 'Not applied yet'), tone: 'busy' };

export const SKIPPED: Record<NonNullable<SheetView['skipped']>, PageLabel> = {
  empty: { ...text('空のシート', 'Empty'), tone: 'muted' },
  guide: { ...text('様式の説明', "The template's notes"), tone: 'muted' },
  findings: { ...text('朱書きの指摘一覧', "A marked copy's list"), tone: 'muted' },
  mapping: IGNORED,
  hidden: { ...text('未読取（非表示のシート）', 'Not read: hidden'), tone: 'warning' },
  unknown: {
    ...text('未読取（表も条件も判別できず）', 'Not read: no table or condition recognised'),
    tone: 'warning',
  },
};

export const RECOGNISED: Record<NonNullable<ColumnView['by']>, Text> = {
  word: text('見出しの語句', 'Its words'),
  symbol: text('記号と単位', 'Its symbol and unit'),
  arithmetic: text('他の列との計算関係', 'Its arithmetic'),
  position: text('列の位置', 'Its position'),
  'mapping-file': text('対応表ファイル', 'The mapping file'),
};
