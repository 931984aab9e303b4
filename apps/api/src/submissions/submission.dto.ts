import { ApiProperty, IntersectionType } from '@nestjs/swagger';
import { type Status, STATUSES, type SubjectType } from '@pipeaudit/audit';
import { DISCIPLINES } from '@pipeaudit/design';
import { Flag, LangQuery, PageQuery, SomeOf, TEXT_BYTES, Uuid, WordList, Words } from '../http/fields';

export class RetryBody {
  @Words("A mapping file, which teaches a firm's own headers and units", { longest: TEXT_BYTES })
  mapping?: string;
}

export class UploadBody extends IntersectionType(LangQuery, RetryBody) {
  @Words("The pack to check against. By default the workbook's") standard?: string;
  @Words("The pack to compare with. By default the standard's own") baseline?: string;
  @Flag('Stay on this standard when a later pack is adopted') pin?: boolean;
  @Flag('Check all the files, and those in zips, as one submission with one result') together?: boolean;
  @WordList(
    `Review only these disciplines, comma-separated or repeated: ${Object.keys(DISCIPLINES).join(', ')}. By default, all`,
  )
  scope?: string;
  @Uuid('The submission that this one resubmits') previous?: string;
  @Uuid('An open batch to add the files to') batchId?: string;
  @Words("The new batch's name. By default that of the folder, the zip or the first file", { longest: 200 })
  name?: string;
}

/** The form as OpenAPI shows it. */
export class UploadForm extends UploadBody {
  @ApiProperty({ type: 'array', items: { type: 'string', format: 'binary' } }) file!: unknown;
}

export class RunQuery extends LangQuery {
  @Uuid('An earlier run. By default the latest') run?: string;
}

export class FindingsQuery extends IntersectionType(RunQuery, PageQuery) {
  @SomeOf(`Comma-separated: ${STATUSES.join(', ')}`, STATUSES) status?: Status[];
  @Words('The prefix of the rule id') family?: string;
  @Words('The rule id') rule?: string;
  @Words('An amendment that moves it') amendment?: string;
  @Words('Part of the subject') search?: string;
  @Flag('Only those that the revision changes') revised?: boolean;
}

export class AcceptanceBody {
  @Words("The finding's rule", { required: true }) rule!: string;
  @Words("The finding's subject", { required: true }) subject!: string;
  @Words('Needed when a node and a pipe share the id') subjectType?: SubjectType;
  @Words("The finding's flow case or scenario") case?: string;
  @Words('Why it may stand', { required: true, longest: 4000 }) reason!: string;
  @Words("The reviewer's name, where there is no sign-in", { longest: 100 }) by?: string;
  @Uuid('The run that the reviewer saw') runId?: string;
}
