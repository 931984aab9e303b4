import { Controller, Delete, Get, Post, Req, Res } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { FromRuntime, type Settings } from '@pipeaudit/service';
import { UserView } from '@pipeaudit/service/answers';
import { LIMITS } from '@pipeaudit/workbook';
import type { Request, Response } from 'express';
import { AnswersJson, AnswersNothing } from '../openapi/responses';
import { CurrentUser } from './access';
import { COOKIE, secretOf, setCookie, type User } from './gate';

@ApiTags('Access')
@Controller('api')
export class SessionController {
  constructor(@FromRuntime('settings') private readonly settings: Settings) {}

  @Get('me')
  @ApiOperation({ summary: 'Who the caller is, and what an upload may hold' })
  @AnswersJson(UserView, 'The caller.')
  me(@CurrentUser() user: User): UserView {
    const { files, bytes } = this.settings.upload;
    return {
      ...user,
      timeZone: this.settings.timeZone,
      limits: { files, fileBytes: Math.min(LIMITS.fileBytes, bytes), requestBytes: bytes },
    };
  }

  @Post('session')
  @ApiOperation({ summary: 'Set a cookie that stands for the bearer token' })
  @AnswersJson(UserView, 'The caller. The cookie is set if the service asks for tokens.')
  signIn(
    @CurrentUser() user: User,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): UserView {
    if (user.signIn) setCookie(response, secretOf(request.headers) ?? '');
    return this.me(user);
  }

  @Delete('session')
  @ApiOperation({ summary: 'Clear that cookie' })
  @AnswersNothing('The cookie is cleared.')
  signOut(@Res({ passthrough: true }) response: Response): void {
    response.clearCookie(COOKIE);
  }
}
