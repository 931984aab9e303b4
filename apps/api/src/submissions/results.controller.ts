import { Body, Controller, Delete, Get, HttpCode, Param, Post, Query, StreamableFile } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { Result } from '@pipeaudit/audit';
import { bareName } from '@pipeaudit/checker';
import { picturesOf } from '@pipeaudit/report';
import {
  type AcceptanceView,
  type FindingView,
  found,
  type OverviewView,
  type Paged,
  type PictureView,
  Store,
} from '@pipeaudit/store';
import { unbundle } from '@pipeaudit/workbook';
import { CurrentUser } from '../access/access';
import type { User } from '../access/gate';
import { download, XLSM, XLSX, ZIP } from '../http/download';
import { Id } from '../http/fields';
import { ResultsService } from './results.service';
import { ReviewService } from './review.service';
import { AcceptanceBody, FindingsQuery, RunQuery } from './submission.dto';

@ApiTags('Results')
@Controller('api/submissions/:id')
export class ResultsController {
  constructor(
    private readonly store: Store,
    private readonly results: ResultsService,
    private readonly review: ReviewService,
  ) {}

  @Get('result')
  @ApiOperation({ summary: 'The result JSON' })
  async result(@Id() id: string, @Query() query: RunQuery): Promise<Result> {
    return this.results.result(await this.results.choose(id, query));
  }

  @Get('report')
  @ApiOperation({ summary: 'The Excel deficiency report' })
  @ApiProduces(XLSX)
  async report(@Id() id: string, @Query() query: RunQuery): Promise<StreamableFile> {
    const chosen = await this.results.choose(id, query);
    return download(
      await this.results.report(chosen),
      `${bareName(chosen.submission.file_name)}.report.xlsx`,
    );
  }

  @Get('marked')
  @ApiOperation({
    summary: 'The marked copy: the workbook with its findings on its cells, or a zip of one for each file',
    description: 'Answers 409 for a file that is unreadable, and for an EPANET file, which has no cells.',
  })
  @ApiProduces(XLSX, XLSM, ZIP)
  @ApiOkResponse({ schema: { type: 'string', format: 'binary' } })
  async marked(@Id() id: string, @Query() query: RunQuery): Promise<StreamableFile> {
    const chosen = await this.results.choose(id, query);
    const bundle = await this.results.marked(chosen);
    const [{ name, bytes }, ...others] = await unbundle(bundle);
    if (others.length > 0)
      return download(bundle, `${bareName(chosen.submission.file_name)}.marked.zip`, ZIP);
    return download(bytes, name, name.endsWith('.xlsm') ? XLSM : XLSX);
  }

  @Get('overview')
  @ApiOperation({ summary: 'The result without its long lists, with the state of its review' })
  overview(@Id() id: string, @Query() query: RunQuery): Promise<OverviewView> {
    return this.review.overview(id, query);
  }

  @Get('findings')
  @ApiOperation({ summary: 'The findings, filtered and paged' })
  findings(@Id() id: string, @Query() query: FindingsQuery): Promise<Paged<FindingView>> {
    return this.review.findings(id, query);
  }

  @Get('pictures')
  @ApiOperation({ summary: 'The long sections and the network diagram' })
  async pictures(@Id() id: string, @Query() query: RunQuery): Promise<PictureView[]> {
    const chosen = await this.results.choose(id, query);
    return picturesOf(await this.results.result(chosen)).map(
      ({ id: picture, title, description, width, height }) => {
        const url = `/api/submissions/${id}/pictures/${picture}?run=${chosen.run.id}&lang=${chosen.lang}`;
        return { id: picture, title, description, width, height, url };
      },
    );
  }

  @Get('pictures/:picture')
  @ApiOperation({ summary: 'One picture' })
  @ApiProduces('image/svg+xml')
  async picture(
    @Id() id: string,
    @Param('picture') name: string,
    @Query() query: RunQuery,
  ): Promise<StreamableFile> {
    const pictures = picturesOf(await this.results.result(await this.results.choose(id, query)));
    const picture = found(
      pictures.find((one) => one.id === name),
      '図',
      'picture',
    );
    return new StreamableFile(Buffer.from(picture.svg()), { type: 'image/svg+xml' });
  }

  @Post('acceptances')
  @ApiOperation({ summary: 'Accept a finding, with a reason' })
  accept(@Id() id: string, @Body() body: AcceptanceBody, @CurrentUser() user: User): Promise<AcceptanceView> {
    return this.review.accept(id, body, (!user.signIn && body.by?.trim()) || user.name);
  }

  @Delete('acceptances/:acceptanceId')
  @HttpCode(204)
  @ApiOperation({ summary: 'Withdraw an acceptance' })
  async withdraw(
    @Id() id: string,
    @Id('acceptanceId') acceptanceId: string,
    @CurrentUser() user: User,
  ): Promise<void> {
    await this.store.acceptances.withdraw(
      (await this.store.archive.submission(id)).design_id,
      acceptanceId,
      user.name,
    );
  }
}
