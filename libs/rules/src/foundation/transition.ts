import { eachNode, type Rule } from '@pipeaudit/audit/kit';
import { GROUND_CLASSES, joinTexts, type Node, text } from '@pipeaudit/design';
import { isExposed } from '../analyses/exposed';
import { pipesByNode } from '../analyses/graph';
import { groundClassOf } from '../analyses/ground-class';
import { declared } from '../analyses/outcomes/judge';

export const transition: Rule<Node> = {
  id: 'foundation.transition',
  title: text('地盤が変化する箇所の緩和区間', 'Transition where the ground changes'),
  summary: text(
    '地盤区分の異なる管路が接続する節点に、基床の緩和区間があること。',
    'Where pipes on different classes of ground meet, the bed changes gradually.',
  ),
  subjects: eachNode,
  evaluate(node, c) {
    const pipes = (c.use(pipesByNode).get(node.id) ?? []).filter((pipe) => !isExposed(pipe));
    if (pipes.length < 2) return undefined;
    const classes = c.each(pipes, (pipe) => groundClassOf(c, pipe));
    if (classes.every((each) => each === classes[0])) return undefined;
    const eased = c.need(node, 'transition').transition === 'yes';
    return declared(eased ? 'pass' : 'fail', node, 'transition', () => ({
      message: eased
        ? text(
            '地盤が変化する箇所に緩和区間があります。',
            'The bed has a transition where the ground changes.',
          )
        : text(
            '地盤が変化する箇所に緩和区間がありません。',
            'The ground changes here, and the bed has no transition.',
          ),
      working: pipes.map(({ id }, i) => joinTexts([id, GROUND_CLASSES[classes[i]]], ': ')),
      remedy: text(
        '不同沈下を避けるため、基床厚を徐々に変える緩和区間を設けてください。',
        'Change the bed gradually over a transition length, so that the pipes do not settle unevenly.',
      ),
    }));
  },
};
