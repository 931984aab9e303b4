import { ApiProperty } from '@nestjs/swagger';
import { Day, Uuid, Words } from '../http/fields';
import { RunQuery } from '../submissions/submission.dto';

const NAME = { longest: 200 };

export class LetterQuery extends RunQuery {
  @Words('The consultant. By default, a line to fill in by hand', NAME) addressee?: string;
  @Words('The office that sends it', NAME) sender?: string;
  @Day("The letter's date. By default, today") date?: string;
  @Day('The day by which replies are wanted') replyBy?: string;
}

export class SentBody {
  @Words('The consultant, for the history', NAME) addressee?: string;
  @Uuid('The run that the reviewer saw') runId?: string;
}

/** The form as OpenAPI shows it. */
export class RepliesForm {
  @ApiProperty({ type: 'array', items: { type: 'string', format: 'binary' } }) file!: unknown;
}
