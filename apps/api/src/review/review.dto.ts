import {
  DECISION_KINDS,
  type DecisionKind,
  ITEM_KINDS,
  type ItemKind,
  type Progress,
  PROGRESSES,
  type ReviewState,
} from '@pipeaudit/audit';
import { Flag, OneOf, SomeOf, Uuid, WordArray, Words } from '../http/fields';
import { FindingsQuery } from '../submissions/submission.dto';

const TEXT = { longest: 4000 };
const MOVABLE = ['open', 'sent', 'answered'] as const satisfies ReviewState[];

export class ItemsQuery extends FindingsQuery {
  @SomeOf(`Comma-separated: ${ITEM_KINDS.join(', ')}`, ITEM_KINDS) kind?: ItemKind[];
  @OneOf('The decision in force. `awaited` is what stops a sign-off', ['awaited', 'none', ...DECISION_KINDS])
  decision?: DecisionKind | 'awaited' | 'none';
  @OneOf('What has become of it', PROGRESSES) progress?: Progress;
}

export class SeenBody {
  @Uuid('The run that the reviewer saw. The request is refused if there is a later one') runId?: string;
}

class NumbersBody extends SeenBody {
  @WordArray('The numbers of findings and questions, such as 3 and Q1', { required: true })
  numbers!: string[];
}

export class DecisionBody extends NumbersBody {
  @OneOf('`settled` is for a question or an own finding', DECISION_KINDS, { required: true })
  kind!: DecisionKind;
  @Words('Why. A waiver needs one', TEXT) reason?: string;
  @WordArray('The ids of the decisions in force that this one replaces') replaces?: string[];
}

export class CommentBody extends NumbersBody {
  @Words('It stays in the office: no letter shows it', { ...TEXT, required: true }) text!: string;
}

export class OwnFindingBody extends SeenBody {
  @Words('What is wrong', { ...TEXT, required: true }) message!: string;
  @Words('The pipe, node or drawing that it concerns', { longest: 200 }) subject?: string;
  @Words('Its cell, such as 管路!D5', { longest: 400 }) cell?: string;
  @Words('The clause that it rests on') clause?: string;
  @Words('What the consultant should do', TEXT) remedy?: string;
}

export class StateBody extends SeenBody {
  @OneOf('The new state. Any of them reopens a signed-off review', MOVABLE, { required: true })
  state!: (typeof MOVABLE)[number];
  @Words('A note for the history', TEXT) note?: string;
}

export class SignOffBody extends SeenBody {
  @Flag('Sign off although some items are still marked must-fix') conditional?: boolean;
  @Words('A note for the history and the report', TEXT) note?: string;
}

export class AssigneeBody {
  @Words('The reviewer. Leave it out for nobody', { longest: 100 }) assignee?: string;
}

export class VoidBody {
  @Words('Why, for the history', TEXT) reason?: string;
}

export class CellsQuery {
  @Words('A cell as a finding gives it, such as 管路!D5', { required: true }) at!: string;
}
