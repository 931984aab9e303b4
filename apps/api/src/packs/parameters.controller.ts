import { applyDecorators, Body, Controller, Get, Param, Post } from '@nestjs/common';
import { ApiBody, ApiOperation, ApiTags } from '@nestjs/swagger';
import * as answers from '@pipeaudit/service/answers';
import { type ChangesBody, DraftView, PackView, ParametersView } from '@pipeaudit/service/answers';
import { AdminOnly, CurrentUser } from '../access/access';
import type { User } from '../access/gate';
import { AnswersJson, Refuses } from '../openapi/responses';
import { schemaOf } from '../openapi/schemas';
import { CHANGES_BODY } from './changes-body';
import { ParametersService } from './parameters.service';

function TakesChanges(): MethodDecorator {
  return applyDecorators(
    ApiBody({ schema: schemaOf(answers.ChangesBody) }),
    Refuses(
      'conflict',
      'A value has been changed since its `version` was read, the pack is not in use, or an earlier edition waits for its date.',
    ),
  );
}

@ApiTags('Packs')
@Controller('api/packs/:id')
export class ParametersController {
  constructor(private readonly parameters: ParametersService) {}

  @Get('parameters')
  @ApiOperation({ summary: "A standard's parameters, with the office's changes so far" })
  @AnswersJson(ParametersView, 'Every parameter and rule, those that the archive depends on first.')
  list(@Param('id') id: string): Promise<ParametersView> {
    return this.parameters.list(id);
  }

  @Post('drafts')
  @TakesChanges()
  @ApiOperation({ summary: 'Check some changes to a standard, and write their pack without storing it' })
  @AnswersJson(DraftView, 'The pack, ready for a preview.')
  draft(@Param('id') id: string, @Body(CHANGES_BODY) changes: ChangesBody): Promise<DraftView> {
    return this.parameters.draft(id, changes);
  }

  @Post('changes')
  @AdminOnly()
  @TakesChanges()
  @ApiOperation({ summary: 'Confirm or correct parameters, or enter a new edition, and adopt the pack' })
  @AnswersJson(PackView, 'The adopted pack.', 201)
  adopt(
    @Param('id') id: string,
    @Body(CHANGES_BODY) changes: ChangesBody,
    @CurrentUser() user: User,
  ): Promise<PackView> {
    return this.parameters.adopt(id, changes, user.name);
  }
}
