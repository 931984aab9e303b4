import {
  atMost,
  eachPipe,
  exceeds,
  type Explanation,
  inequality,
  num,
  type Rule,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { type Pipe, type Text, text } from '@pipeaudit/design';
import { type CValues, cValuesOf, submittedC } from '../analyses/c-value';
import { needHazenWilliams } from '../analyses/epanet';
import { standsAlone } from '../analyses/graph';

const QUANTITY = text('流速係数 C', 'The C value');

/** Hazen-Williams: the loss goes as C to this power. */
export const C_EXPONENT = -1.85;

function lossRatio(used: number, right: number): Text {
  const sum = `(${num(right)}/${num(used)})^${C_EXPONENT} = ${num((right / used) ** C_EXPONENT)}`;
  return text(
    `C = ${right} としたときの摩擦損失水頭の比 = ${sum}`,
    `With C = ${right}, the friction loss is multiplied by ${sum}`,
  );
}

function advice(used: number, { table, standard }: CValues): Explanation {
  if (used < standard) {
    return {
      message: text(
        `流速係数 ${used} は標準値 ${standard} より小さく、過大な設計になるおそれがあります。`,
        `The C value ${used} is below the standard ${standard}, which may oversize the pipe.`,
      ),
      working: [`${used} < ${standard}`, lossRatio(used, standard)],
      remedy: text(
        `C = ${standard} で管径を検討し直すか、小さい値を用いる理由を示してください。`,
        `Review the diameter with C = ${standard}, or give the reason for the lower value.`,
      ),
    };
  }
  return {
    message: text(
      `流速係数 ${used} は表の値 ${table} 以内ですが、屈曲損失などを積み上げない場合は ${standard} 程度が安全です。`,
      `The C value ${used} is within the table's ${table}, but about ${standard} is safe when bends and other losses are not itemised.`,
    ),
    working: [`${standard} < ${used} ≤ ${table}`, lossRatio(used, standard)],
    remedy: text(
      `C = ${standard} とするか、損失係数計を記入してください。`,
      `Use C = ${standard}, or itemise the losses.`,
    ),
  };
}

export const cValue: Rule<Pipe> = {
  id: 'hydraulics.c-value',
  title: text('流速係数', 'C value'),
  summary: text(
    '流速係数が、管種・内面・呼び径に応じた標準値または注記の値以下であること。標準値より小さい値は過大設計として助言。',
    'C is no higher than the table or a note allows for the material, lining and size. A C below the standard value is an advisory on over-design.',
  ),
  subjects: eachPipe,
  evaluate(pipe, c) {
    needHazenWilliams(c);
    // The standard value stands in for a blank only where the network is solved with it.
    if (standsAlone(pipe)) c.need(pipe, 'c');
    const values = cValuesOf(c, pipe);
    const { table, standard, allowed, note, ifJointsCoated = 0 } = values;
    const used = submittedC(c, pipe);
    if (exceeds(used, allowed) && !exceeds(used, ifJointsCoated)) throw c.missing(pipe, 'fieldJointsCoated');
    const comparison = atMost(used, allowed);
    const cells = [pipe.source.cells.c];
    const unwise = exceeds(standard, used) || (standard < table && exceeds(used, standard));
    if (comparison.status === 'pass' && unwise)
      return { ...comparison, status: 'advisory', cells, explain: () => advice(used, values) };
    return {
      ...comparison,
      cells,
      explain: () => ({
        message: verdictOn(QUANTITY, comparison, ''),
        working: [
          text(`表の標準値 C = ${table}`, `The table's value: C = ${table}`),
          note &&
            text(
              `注記による上限 C = ${allowed}（${note.ja}）`,
              `Allowed by a note: C = ${allowed} (${note.en})`,
            ),
          inequality(comparison, ''),
          comparison.status === 'fail' ? lossRatio(used, allowed) : undefined,
        ],
        remedy: text(
          `C = ${allowed} として水理計算をやり直してください。`,
          `Recalculate the hydraulics with C = ${allowed}.`,
        ),
      }),
    };
  },
};
