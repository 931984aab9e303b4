import { eachPipe, parameter, type Rule } from '@pipeaudit/audit/kit';
import { type Bedding, BEDDINGS, type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { isExposed } from '../analyses/exposed';
import { askingOnce } from '../analyses/outcomes/ask-once';
import { declared } from '../analyses/outcomes/judge';

const ALLOWED = parameter(
  'foundation.under-invert',
  text(
    'ML・CL の基礎で管底より下に使用できる材料',
    'Materials allowed under the invert with ML or CL bedding',
  ),
  '',
  z.array(z.enum(Object.keys(BEDDINGS) as Bedding[])),
);

const rule: Rule<Pipe> = {
  id: 'foundation.under-invert',
  title: text('管底より下の基礎材料', 'Material under the invert'),
  summary: text(
    '基礎材料に ML・CL（粘性土）を使用する場合でも、管底より下は礫質土か砂質土であること。',
    'Where the bedding is ML or CL (clay), the part under the invert is still gravel or sand.',
  ),
  subjects: eachPipe,
  evaluate(pipe, c) {
    if (isExposed(pipe) || c.given(pipe, 'bedding') !== 'clay') return undefined;
    const { underInvert } = c.need(pipe, 'underInvert');
    const isAllowed = c.read(ALLOWED).includes(underInvert);
    const { ja, en } = BEDDINGS[underInvert];
    return declared(isAllowed ? 'pass' : 'fail', pipe, 'underInvert', () => ({
      message: isAllowed
        ? text(`管底より下の基礎材料は${ja}です。`, `The bed under the invert is ${en}.`)
        : text(
            `管底より下の基礎材料が${ja}で、礫質土・砂質土ではありません。`,
            `The bed under the invert is ${en}, and not gravel or sand.`,
          ),
      working: [text(`基礎材料 = 粘性土、管底より下 = ${ja}`, `Bedding = clay, under the invert = ${en}`)],
      remedy: text(
        '管底より下の基床には、礫質土か砂質土を使用してください。',
        'Make the bed under the invert of gravel or sand.',
      ),
    }));
  },
};

export const underInvert = askingOnce(
  rule,
  text(
    '基礎材料が粘性土（ML・CL）でも、管底より下には礫質土か砂質土を使用します。',
    'With clay (ML or CL) bedding, the part under the invert must still be gravel or sand.',
  ),
);
