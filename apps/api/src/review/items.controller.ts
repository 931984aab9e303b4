import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import {
  CellsView,
  DecisionView,
  ItemInListView,
  ItemView,
  NoteView,
  type Paged,
  paged,
} from '@pipeaudit/service/answers';
import { CurrentUser } from '../access/access';
import { type User } from '../access/gate';
import { Id } from '../http/fields';
import { AnswersJson, AnswersNothing, Refuses } from '../openapi/responses';
import { RunQuery } from '../submissions/submission.dto';
import { CellsService } from './cells.service';
import { DecisionsService } from './decisions.service';
import { ItemsService } from './items.service';
import { CellsQuery, CommentBody, DecisionBody, ItemsQuery, OwnFindingBody } from './review.dto';

const NeedsResult = Refuses('conflict', 'The submission has no result.');
const NeedsOpenReview = Refuses(
  'conflict',
  'It has no result, is voided or signed off, or was re-checked after `runId`.',
);

@ApiTags('Review')
@Controller('api/submissions/:id')
export class ItemsController {
  constructor(
    private readonly items: ItemsService,
    private readonly decisions: DecisionsService,
    private readonly cellsService: CellsService,
  ) {}

  @Get('items')
  @ApiOperation({ summary: 'The numbered findings and questions, with their decisions and replies' })
  @AnswersJson(
    paged(ItemView),
    'One page of items, open ones first. `status`, `revised` and `amendment` add passes.',
  )
  @NeedsResult
  list(@Id() id: string, @Query() query: ItemsQuery): Promise<Paged<ItemView>> {
    return this.items.list(id, query);
  }

  @Get('items/:number')
  @ApiOperation({ summary: 'One finding or question, by its number' })
  @AnswersJson(ItemInListView, 'The item.')
  @NeedsResult
  one(@Id() id: string, @Param('number') number: string, @Query() query: RunQuery): Promise<ItemInListView> {
    return this.items.one(id, number, query);
  }

  @Get('cells')
  @ApiOperation({ summary: "The consultant's cells around one cell" })
  @AnswersJson(CellsView, 'The cells, as text.')
  @Refuses('conflict', 'The file cannot be opened.')
  cells(@Id() id: string, @Query() { at }: CellsQuery): Promise<CellsView> {
    return this.cellsService.around(id, at);
  }

  @Post('decisions')
  @ApiOperation({ summary: 'Decide on one or many findings and questions' })
  @AnswersJson(DecisionView.array(), 'One decision for each number.', 201)
  @Refuses(
    'conflict',
    'One has a decision that is not in `replaces` or is not open, or the review cannot change. Nothing was recorded.',
  )
  decide(@Id() id: string, @Body() body: DecisionBody, @CurrentUser() user: User): Promise<DecisionView[]> {
    return this.decisions.decide(id, body, user.name);
  }

  @Delete('decisions/:decisionId')
  @ApiOperation({ summary: 'Withdraw a decision' })
  @AnswersNothing('The item is undecided again. The decision stays in the history.')
  @Refuses('conflict', 'The review is signed off.')
  withdraw(@Id() id: string, @Id('decisionId') decisionId: string, @CurrentUser() user: User): Promise<void> {
    return this.decisions.withdraw(id, decisionId, user.name);
  }

  @Post('comments')
  @ApiOperation({ summary: 'Comment on one or many findings and questions' })
  @AnswersJson(NoteView.array(), 'One comment for each number.', 201)
  @NeedsResult
  comment(@Id() id: string, @Body() body: CommentBody, @CurrentUser() user: User): Promise<NoteView[]> {
    return this.decisions.comment(id, body, user.name);
  }

  @Post('own-findings')
  @ApiOperation({ summary: 'Add a finding of your own' })
  @AnswersJson(ItemInListView, 'The finding, with the next number, marked must-fix.', 201)
  @NeedsOpenReview
  add(@Id() id: string, @Body() body: OwnFindingBody, @CurrentUser() user: User): Promise<ItemInListView> {
    return this.decisions.add(id, body, user.name);
  }

  @Put('own-findings/:ownId')
  @ApiOperation({ summary: "Reword a reviewer's own finding" })
  @AnswersJson(ItemInListView, 'The finding.')
  @NeedsOpenReview
  edit(
    @Id() id: string,
    @Id('ownId') ownId: string,
    @Body() body: OwnFindingBody,
    @CurrentUser() user: User,
  ): Promise<ItemInListView> {
    return this.decisions.edit(id, ownId, body, user.name);
  }
}
