import { type Column, type Discipline, DISCIPLINES, type Lang, type Text, text } from '@pipeaudit/design';
import { type Finding, type MissingInput, type Question } from '../result';
import { whetherOf } from './whether';

/** What a question asks. Questions with the same words are one question. */
export type Words = Pick<Question, 'kind' | 'topic' | 'text'>;

const DOCUMENTS: Record<Discipline, Text> = {
  hydraulics: text(
    '水理計算書（流量、流速、損失水頭、動水位）',
    'hydraulic calculation (flows, velocities, losses and heads)',
  ),
  hammer: text('水撃圧と設計水圧の計算書', 'calculation of water hammer and design pressure'),
  strength: text(
    '管体の構造計算書（荷重、支持角、管厚、たわみ）',
    'structural calculation of the pipe (loads, support angle, wall and deflection)',
  ),
  ground: text(
    '埋設・基礎の設計資料（土かぶり、地盤、基礎の材料と寸法）',
    'design of the burial and foundation (cover, ground and bedding)',
  ),
  thrust: text(
    '異形管のスラスト計算書（異形管がない場合は、その旨の記載）',
    'thrust calculation of the fittings (or a statement that there are no fittings)',
  ),
  sewers: text(
    '下水道の流量計算書（流入量、管底高、マンホール）',
    'flow calculation of the sewers (inflows, invert levels and manholes)',
  ),
};

export function aboutAbsent(discipline: Discipline, lang: Lang): Words {
  const { ja, en } = DOCUMENTS[discipline];
  return {
    kind: 'discipline',
    topic: DISCIPLINES[discipline][lang],
    text: text(
      `${ja}が見当たりません。ご提出ください。提出済みの場合は、該当箇所をお知らせください。`,
      `We found no ${en}. Please submit it, or tell us where it is.`,
    )[lang],
  };
}

export function aboutUnreached(discipline: Discipline, lang: Lang): Words {
  const { ja, en } = DISCIPLINES[discipline];
  return {
    kind: 'reason',
    topic: DISCIPLINES[discipline][lang],
    text: text(
      `「${ja}」の計算がどの管を対象とするかを確認できないため、基準に照らして照査できません。対象の管と、その管種・口径をご提示ください。`,
      `${en}: we cannot tell which pipes the calculation covers, so the standard cannot be applied. Please give the pipes, with their material and size.`,
    )[lang],
  };
}

export function aboutInput(input: MissingInput, isUnusable: boolean, lang: Lang, asked?: Column): Words {
  const { sheet, column } = input;
  const words = isUnusable
    ? text(
        `${sheet}の「${column}」に、照査に使えない値があります。正しい値をご提示ください。`,
        `"${column}" (${sheet}) has a value that cannot be used. Please give the right one.`,
      )
    : ((asked && whetherOf(asked, input)) ??
      text(
        `${sheet}の「${column}」の記載が見当たりません。ご提示ください。`,
        `We found no "${column}" (${sheet}). Please give it.`,
      ));
  return { kind: 'input', topic: `${sheet}: ${column}`, text: words[lang] };
}

export function aboutTable({ sheet }: MissingInput, lang: Lang): Words {
  const words = text(
    `「${sheet}」が見当たりません。ご提出ください。`,
    `We found no "${sheet}". Please submit them.`,
  );
  return { kind: 'input', topic: sheet, text: words[lang] };
}

export function aboutUnread({ cell, header }: { cell: string; header: string }, lang: Lang): Words {
  return {
    kind: 'unread',
    topic: `${cell}: ${header}`,
    text: text(
      `「${header}」（${cell}）の内容を判別できませんでした。照査に必要な値の可能性があるため、何を表す値かと、その単位をお知らせください。`,
      `We could not tell what "${header}" (${cell}) is, and it may be a value that a check needs. Please tell us what it is, and its unit.`,
    )[lang],
  };
}

export function aboutReason({ message, remedy }: Finding, lang: Lang): Words {
  return { kind: 'reason', topic: remedy, text: [message, remedy].join(lang === 'ja' ? '' : ' ').trim() };
}

export function aboutTheRest(lang: Lang): Words {
  return {
    kind: 'reason',
    topic: text('その他', 'Other causes')[lang],
    text: text(
      'このほかにも照査できない箇所があります。示した対象とセルの記載をご確認ください。',
      'More could not be checked, for other reasons. Please look at the subjects and cells that are listed.',
    )[lang],
  };
}
