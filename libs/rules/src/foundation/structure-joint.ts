import { type Analysis, eachPipe, notApplicable, NotChecked, type Rule } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { type Fitting, hasBlock } from '../analyses/fittings';
import { declared } from '../analyses/outcomes/judge';
import { isUnreadable } from '../analyses/unreadable';

const NO_STRUCTURE = notApplicable(
  text('構造物との接続はないと記載されています。', 'The design states that the pipe meets no structure.'),
);
const FLEXIBLE = {
  message: text(
    '構造物とは短管と特殊継手で接続しています。',
    'The pipe meets structures through short pipes and flexible joints.',
  ),
};
const RIGID = {
  message: text('管が構造物に直結されています。', 'The pipe is joined rigidly to a structure.'),
  working: [text('構造物との接続 = 直結', 'Joint to structure = rigid')],
  remedy: text(
    '接続部には短管と特殊継手を用い、砂・砂利等で基礎を構築してください。',
    'Use a short pipe and a flexible joint there, on a bed of sand or gravel.',
  ),
};

/** A valve or a thrust block on each pipe that has one. */
const structures: Analysis<ReadonlyMap<string | undefined, Fitting>> = ({ design }) =>
  new Map(
    design.fittings
      .filter((each) => each.kind === 'valve' || hasBlock(each))
      .map((each) => [each.pipe, each]),
  );

/** Any of these could be a valve, or could be on any pipe. */
const unreadableFittings: Analysis<Fitting[]> = ({ design }) =>
  design.fittings.filter((each) => isUnreadable(each, 'kind') || isUnreadable(each, 'pipe'));

export const structureJoint: Rule<Pipe> = {
  id: 'foundation.structure-joint',
  title: text('構造物との接続', 'Joints to structures'),
  summary: text(
    'スタンド、スラストブロック、制水弁、マンホール等との接続部に、短管と特殊継手を用いていること。',
    'The pipe meets stands, thrust blocks, valves and manholes through short pipes and flexible joints.',
  ),
  subjects: eachPipe,
  evaluate(pipe, c) {
    const joint = c.need(pipe, 'structureJoint').structureJoint;
    if (joint === 'flexible') return declared('pass', pipe, 'structureJoint', () => FLEXIBLE);
    if (joint === 'rigid') return declared('fail', pipe, 'structureJoint', () => RIGID);
    const structure = c.use(structures).get(pipe.id);
    if (!structure) {
      for (const each of c.use(unreadableFittings))
        if (c.readable(each, 'pipe').pipe === pipe.id) c.readable(each, 'kind');
      return NO_STRUCTURE;
    }
    throw new NotChecked({
      reason: text(
        `構造物との接続は「なし」ですが、この管路には制水弁又はスラストブロック（${structure.id}）があります。`,
        `The pipe is said to meet no structure, but it has a valve or a thrust block (${structure.id}).`,
      ),
      gaps: c.missing(pipe, 'structureJoint').gaps,
    });
  },
};
