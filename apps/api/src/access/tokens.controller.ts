import { Body, Controller, Delete, Get, Param, Post, Res } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { NewTokenView, Role, TokenView } from '@pipeaudit/service/answers';
import type { Response } from 'express';
import { OneOf, Words } from '../http/fields';
import { AnswersJson, AnswersNothing, Refuses } from '../openapi/responses';
import { AdminOnly, CurrentUser } from './access';
import { setCookie, type User } from './gate';
import { TokensService } from './tokens.service';

class TokenBody {
  @Words("Its holder's name", { required: true }) name!: string;
  @OneOf('By default, reviewer', Role.options) role?: Role;
}

@ApiTags('Access')
@Controller('api/tokens')
export class TokensController {
  constructor(private readonly tokens: TokensService) {}

  @Get()
  @AdminOnly()
  @ApiOperation({ summary: 'Who holds a token' })
  @AnswersJson(TokenView.array(), 'The tokens, without their secrets.')
  list(): TokenView[] {
    return this.tokens.list();
  }

  @Post()
  @AdminOnly()
  @ApiOperation({ summary: 'Make a token. The first one turns the sign-in on, and signs its maker in' })
  @AnswersJson(NewTokenView, 'The token, shown this once.', 201)
  @Refuses('conflict', "The name has a token already, or the first token is not an administrator's.")
  add(
    @Body() body: TokenBody,
    @CurrentUser() user: User,
    @Res({ passthrough: true }) response: Response,
  ): NewTokenView {
    const token = this.tokens.add(body.name, body.role ?? 'reviewer', user);
    if (!user.signIn) setCookie(response, token.secret);
    return token;
  }

  @Delete(':id')
  @AdminOnly()
  @ApiOperation({ summary: 'Revoke a token' })
  @AnswersNothing('The token and its cookies no longer work.')
  @Refuses('conflict', "It is the caller's own, the last administrator's, or one of PIPEAUDIT_TOKENS.")
  revoke(@Param('id') id: string, @CurrentUser() user: User): void {
    this.tokens.revoke(id, user);
  }
}
