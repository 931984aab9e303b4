import { atMost, eachPipe, type Rule } from '@pipeaudit/audit/kit';
import { fromSi, type Pipe, text } from '@pipeaudit/design';
import { isExposed } from '../analyses/exposed';
import { askingOnce } from '../analyses/outcomes/ask-once';
import { measured } from '../analyses/outcomes/judge';
import { DEFLECTION_TEST } from '../analyses/structure/reaction';
import { KN_M2 } from '../analyses/structure/steps';
import { kindOf } from '../analyses/structure/support';

const rule: Rule<Pipe> = {
  id: 'foundation.deflection-test',
  title: text('たわみ量試験による反力係数', 'Reaction modulus by deflection test'),
  summary: text(
    '複数年にわたって設計施工が続く大口径のとう性管は、たわみ量試験を行い、反力係数 e′ をその値以下としていること。',
    'On works of several years, a large flexible pipe has a deflection test, and its e′ is no higher than the test gives.',
  ),
  unit: KN_M2,
  subjects: eachPipe,
  evaluate(pipe, c) {
    if (isExposed(pipe) || (c.given(pipe, 'size') ?? 0) < c.read(DEFLECTION_TEST).fromSize) return undefined;
    // Solidified soil has a clause of its own, which `foundation.reaction-modulus` applies.
    if (kindOf(c, pipe) === 'rigid' || c.given(pipe, 'bedding') === 'solidified') return undefined;
    if (c.need(c.design.conditions, 'severalYears').severalYears === 'no') return undefined;
    const { reactionModulus, testedModulus } = c.need(pipe, 'reactionModulus', 'testedModulus');
    const tested = fromSi(testedModulus, 'kN/m2');
    const measure = {
      quantity: text('反力係数', 'The reaction modulus'),
      unit: KN_M2,
      cell: pipe.source.cells.reactionModulus,
      decimals: 0,
    };
    return measured(atMost(fromSi(reactionModulus, 'kN/m2'), tested), measure, () => ({
      note: text(
        '上限は、たわみ量試験から逆算した値です。',
        'The maximum is the value from the deflection test.',
      ),
      remedy: text(
        `e′ を試験値の ${tested} ${KN_M2} として構造計算をやり直してください。`,
        `Redo the structural calculation with the tested e′ of ${tested} ${KN_M2}.`,
      ),
    }));
  },
};

export const deflectionTest = askingOnce(
  rule,
  text(
    '大口径管の設計施工が複数年にわたる場合は、反力係数をたわみ量試験によって決定します。',
    'Where large pipes are designed and laid over several years, a deflection test decides their reaction modulus.',
  ),
);
