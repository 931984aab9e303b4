import { Body, Controller, Get, Post, Put } from '@nestjs/common';
import { ApiOperation, ApiProperty, ApiTags } from '@nestjs/swagger';
import { MailView } from '@pipeaudit/service/answers';
import { ArrayMaxSize, IsArray, IsString } from 'class-validator';
import { AdminOnly, CurrentUser } from '../access/access';
import type { User } from '../access/gate';
import { LangQuery, Words } from '../http/fields';
import { AnswersJson, AnswersNothing, Refuses } from '../openapi/responses';
import { type MailChoices, MailService } from './mail.service';

class MailBody extends LangQuery implements MailChoices {
  @ApiProperty({ type: [String], description: 'E-mail addresses. With none, nothing is sent' })
  @IsString({ each: true })
  @ArrayMaxSize(100)
  @IsArray()
  recipients!: string[];

  @Words("The sender's address. By default the first recipient") sender?: string;
  @Words("The page's address, for the link in each message") pageUrl?: string;
}

@ApiTags('Re-checks')
@Controller('api/mail')
export class MailController {
  constructor(private readonly mail: MailService) {}

  @Get()
  @AdminOnly()
  @ApiOperation({ summary: 'Who gets the digest by e-mail, and how the last ones went' })
  @AnswersJson(MailView, 'The settings.')
  get(): Promise<MailView> {
    return this.mail.get();
  }

  @Put()
  @AdminOnly()
  @ApiOperation({ summary: 'Replace those settings' })
  @AnswersJson(MailView, 'The saved settings.')
  save(@Body() body: MailBody, @CurrentUser() user: User): Promise<MailView> {
    return this.mail.save(body, user.name);
  }

  @Post('test')
  @AdminOnly()
  @ApiOperation({ summary: 'Send a test message to the recipients' })
  @AnswersNothing('The mail server has accepted it for every recipient.')
  @Refuses('conflict', 'There is no mail server or no recipient, or the server did not take the message.')
  test(): Promise<void> {
    return this.mail.sendTest();
  }
}
