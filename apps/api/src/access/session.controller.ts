import { Controller, Delete, Get, HttpCode, Post, Req, Res } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { Store, type UserView } from '@pipeaudit/store';
import { LIMITS } from '@pipeaudit/workbook';
import type { Request, Response } from 'express';
import { CurrentUser } from './access';
import { COOKIE, secretOf, type User } from './gate';

@ApiTags('Access')
@Controller('api')
export class SessionController {
  constructor(private readonly store: Store) {}

  @Get('me')
  @ApiOperation({ summary: 'Who the caller is, and what an upload may hold' })
  me(@CurrentUser() user: User): UserView {
    const { files, bytes } = this.store.settings.upload;
    return { ...user, limits: { files, fileBytes: Math.min(LIMITS.fileBytes, bytes), requestBytes: bytes } };
  }

  @Post('session')
  @HttpCode(200)
  @ApiOperation({ summary: 'Set a cookie that stands for the bearer token' })
  signIn(
    @CurrentUser() user: User,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): UserView {
    if (user.signIn) {
      const secure = request.headers.origin?.startsWith('https:');
      const value = Buffer.from(secretOf(request.headers) ?? '').toString('base64url');
      response.cookie(COOKIE, value, { httpOnly: true, sameSite: 'strict', secure });
    }
    return this.me(user);
  }

  @Delete('session')
  @HttpCode(204)
  @ApiOperation({ summary: 'Clear that cookie' })
  signOut(@Res({ passthrough: true }) response: Response): void {
    response.clearCookie(COOKIE);
  }
}
