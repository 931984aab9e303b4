import { Body, Controller, Delete, Get, Post, Put, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { MappingView, MeaningsView, ReadingView, TaughtView } from '@pipeaudit/service/answers';
import { CurrentUser } from '../access/access';
import type { User } from '../access/gate';
import { Id } from '../http/fields';
import { AnswersJson, AnswersNothing, Refuses } from '../openapi/responses';
import { MappingsService } from './mappings.service';
import { MappingBody, ReadingQuery, TeachBody } from './reading.dto';
import { ReadingService } from './reading.service';
import { meaningsView } from './views';

@ApiTags('Reading')
@Controller('api')
export class ReadingController {
  constructor(
    private readonly reading: ReadingService,
    private readonly mappings: MappingsService,
  ) {}

  @Get('submissions/:id/reading')
  @ApiOperation({ summary: 'Each sheet, with what every column and labelled value was read as' })
  @AnswersJson(ReadingView, 'The reading.')
  @Refuses('conflict', 'The submission has no result yet.')
  show(@Id() id: string, @Query() { run }: ReadingQuery): Promise<ReadingView> {
    return this.reading.show(id, run);
  }

  @Post('submissions/:id/reading')
  @ApiOperation({ summary: 'Correct the reading or supply conditions, and check the same submission again' })
  @AnswersJson(TaughtView, 'The changes are stored, and the check is queued.', 202)
  @Refuses(
    'conflict',
    'The submission is being checked, has been checked again since, is replaced or voided, or its review is signed off.',
  )
  teach(@Id() id: string, @Body() body: TeachBody, @CurrentUser() user: User): Promise<TaughtView> {
    return this.reading.teach(id, body, user.name);
  }

  @Get('meanings')
  @ApiOperation({ summary: 'All that a column or a sheet can be said to be' })
  @AnswersJson(MeaningsView, 'The meanings.')
  meanings(): MeaningsView {
    return meaningsView();
  }

  @Get('mappings')
  @ApiOperation({ summary: "Firms' mappings, the last changed first" })
  @AnswersJson(MappingView.array(), 'The mappings.')
  list(): Promise<MappingView[]> {
    return this.mappings.list();
  }

  @Put('mappings/:id')
  @ApiOperation({ summary: 'Rename a mapping, or change its corrections' })
  @AnswersNothing('It is changed.')
  @Refuses('conflict', 'Someone has changed it since that revision.')
  change(@Id() id: string, @Body() body: MappingBody, @CurrentUser() user: User): Promise<void> {
    return this.mappings.change(id, body, user.name);
  }

  @Delete('mappings/:id')
  @ApiOperation({ summary: 'Stop applying a mapping to new workbooks' })
  @AnswersNothing('It is removed.')
  remove(@Id() id: string, @CurrentUser() user: User): Promise<void> {
    return this.mappings.remove(id, user.name);
  }
}
