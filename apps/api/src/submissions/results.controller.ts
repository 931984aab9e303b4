import { Body, Controller, Delete, Get, Param, Post, Query, StreamableFile } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import {
  AcceptanceView,
  FindingView,
  OverviewView,
  type Paged,
  paged,
  PictureView,
  Result,
} from '@pipeaudit/service/answers';
import { CurrentUser } from '../access/access';
import { type User } from '../access/gate';
import { XLSM, XLSX, ZIP } from '../http/download';
import { Id } from '../http/fields';
import { AnswersFile, AnswersJson, AnswersNothing, Refuses } from '../openapi/responses';
import { PicturesService } from './pictures.service';
import { ResultsService } from './results.service';
import { ReviewService } from './review.service';
import { AcceptanceBody, FindingsQuery, RunQuery } from './submission.dto';

const SVG = 'image/svg+xml';
const NeedsResult = Refuses(
  'conflict',
  'The submission has no result, or what was asked for could not be made.',
);

@ApiTags('Results')
@Controller('api/submissions/:id')
export class ResultsController {
  constructor(
    private readonly results: ResultsService,
    private readonly review: ReviewService,
    private readonly picturesService: PicturesService,
  ) {}

  @Get('result')
  @ApiOperation({ summary: 'The result JSON' })
  @AnswersJson(Result, 'Everything that the check found, in one language.')
  @NeedsResult
  async result(@Id() id: string, @Query() query: RunQuery): Promise<Result> {
    return this.results.result(await this.results.choose(id, query));
  }

  @Get('report')
  @ApiOperation({ summary: 'The Excel deficiency report' })
  @AnswersFile([XLSX], 'The report.')
  @NeedsResult
  async report(@Id() id: string, @Query() query: RunQuery): Promise<StreamableFile> {
    return this.results.report(await this.results.choose(id, query));
  }

  @Get('marked')
  @ApiOperation({ summary: 'The marked copy: the workbook with its findings on its cells' })
  @AnswersFile([XLSX, XLSM, ZIP], 'The marked copy, or a zip of one for each file.')
  @Refuses(
    'conflict',
    'The submission has no result, is unreadable, or is an EPANET file, which has no cells.',
  )
  async marked(@Id() id: string, @Query() query: RunQuery): Promise<StreamableFile> {
    return this.results.marked(await this.results.choose(id, query));
  }

  @Get('overview')
  @ApiOperation({ summary: 'The result without its long lists, with the state of its review' })
  @AnswersJson(OverviewView, 'The overview.')
  @NeedsResult
  overview(@Id() id: string, @Query() query: RunQuery): Promise<OverviewView> {
    return this.review.overview(id, query);
  }

  @Get('findings')
  @ApiOperation({ summary: 'The findings, filtered and paged' })
  @AnswersJson(paged(FindingView), 'One page of findings, failures first.')
  @NeedsResult
  findings(@Id() id: string, @Query() query: FindingsQuery): Promise<Paged<FindingView>> {
    return this.review.findings(id, query);
  }

  @Get('pictures')
  @ApiOperation({ summary: 'The long sections and the network diagram' })
  @AnswersJson(PictureView.array(), 'Every picture of the result.')
  @NeedsResult
  pictures(@Id() id: string, @Query() query: RunQuery): Promise<PictureView[]> {
    return this.picturesService.list(id, query);
  }

  @Get('pictures/:picture')
  @ApiOperation({ summary: 'One picture' })
  @AnswersFile([SVG], 'The picture.')
  @NeedsResult
  async picture(
    @Id() id: string,
    @Param('picture') name: string,
    @Query() query: RunQuery,
  ): Promise<StreamableFile> {
    return new StreamableFile(Buffer.from(await this.picturesService.svg(id, name, query)), { type: SVG });
  }

  @Post('acceptances')
  @ApiOperation({ summary: 'Waive a finding, named by its rule and subject' })
  @AnswersJson(AcceptanceView, 'The acceptance.', 201)
  @Refuses(
    'conflict',
    'There is no result, the design was re-checked after `runId`, the finding is not open or has a decision already, or the review is signed off.',
  )
  accept(@Id() id: string, @Body() body: AcceptanceBody, @CurrentUser() user: User): Promise<AcceptanceView> {
    return this.review.accept(id, body, user);
  }

  @Delete('acceptances/:acceptanceId')
  @ApiOperation({ summary: 'Withdraw an acceptance' })
  @AnswersNothing('The acceptance is withdrawn. It stays in the history.')
  @Refuses('conflict', 'The review is signed off.')
  withdraw(
    @Id() id: string,
    @Id('acceptanceId') acceptanceId: string,
    @CurrentUser() user: User,
  ): Promise<void> {
    return this.review.withdraw(id, acceptanceId, user.name);
  }
}
