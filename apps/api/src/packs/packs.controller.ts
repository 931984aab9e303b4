import {
  Body,
  Controller,
  Delete,
  Get,
  Param,
  Post,
  Put,
  Query,
  type StreamableFile,
  UploadedFiles,
  UseInterceptors,
} from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { PackView, RecheckView, RuleView } from '@pipeaudit/service/answers';
import { AdminOnly, CurrentUser } from '../access/access';
import type { User } from '../access/gate';
import { download } from '../http/download';
import { Count, Flag, TEXT_BYTES, Words } from '../http/fields';
import { refusal } from '../http/refusal';
import { textOf, UploadInterceptor, type Uploads } from '../http/uploads';
import { AnswersFile, AnswersJson, Refuses } from '../openapi/responses';
import { RechecksService } from '../rechecks/rechecks.service';
import { PacksService } from './packs.service';

class PackText {
  @Words('The pack, as YAML. It may also come as a multipart "file"', { longest: TEXT_BYTES }) text?: string;
}

class InstallBody extends PackText {
  @Flag('False only stores it') adopt?: boolean;
}

class PreviewBody extends PackText {
  @Words('An installed pack, in place of a text') packId?: string;
}

class RevisionQuery {
  @Count("A run's packRevision. By default the latest", 2 ** 31 - 1) revision?: number;
}

async function packTextOf(uploads: Uploads, body: PackText): Promise<string> {
  const files = uploads?.file ?? [];
  const text = files.length > 1 ? undefined : ((await textOf(files[0])) ?? body.text);
  if (text === undefined)
    throw refusal('invalid', '基準パックを 1 つ指定してください。', 'Send one pack, as "text" or as "file".');
  return text;
}

@ApiTags('Packs')
@Controller('api')
export class PacksController {
  constructor(
    private readonly packs: PacksService,
    private readonly rechecks: RechecksService,
  ) {}

  @Get('rules')
  @ApiOperation({ summary: 'The rules' })
  @AnswersJson(RuleView.array(), 'Every rule.')
  rules(): RuleView[] {
    return this.packs.rules();
  }

  @Get('packs')
  @ApiOperation({ summary: 'The packs, their amendments and how many designs each touches' })
  @AnswersJson(PackView.array(), 'The built-in and the installed packs.')
  list(): Promise<PackView[]> {
    return this.packs.list();
  }

  @Post('packs')
  @AdminOnly()
  @UseInterceptors(UploadInterceptor)
  @ApiOperation({ summary: 'Install a pack and adopt it' })
  @AnswersJson(PackView, 'The installed pack.', 201)
  async install(
    @UploadedFiles() uploads: Uploads,
    @Body() body: InstallBody,
    @CurrentUser() user: User,
  ): Promise<PackView> {
    return this.packs.install(await packTextOf(uploads, body), body.adopt ?? true, user.name);
  }

  @Get('packs/:id/text')
  @ApiOperation({ summary: "An installed pack's YAML" })
  @AnswersFile(['text/plain'], 'The text as it was installed.')
  async text(@Param('id') id: string, @Query() query: RevisionQuery): Promise<StreamableFile> {
    const text = await this.packs.text(id, query.revision);
    return download(Buffer.from(text), `${id}.yaml`, 'text/plain; charset=utf-8');
  }

  @Put('packs/:id/adoption')
  @AdminOnly()
  @ApiOperation({ summary: 'Adopt an installed pack' })
  @AnswersJson(PackView, 'The adopted pack.')
  adopt(@Param('id') id: string, @CurrentUser() user: User): Promise<PackView> {
    return this.packs.setAdopted(id, true, user.name);
  }

  @Delete('packs/:id/adoption')
  @AdminOnly()
  @ApiOperation({ summary: 'Withdraw its adoption' })
  @AnswersJson(PackView, 'The pack, which stays installed.')
  withdraw(@Param('id') id: string, @CurrentUser() user: User): Promise<PackView> {
    return this.packs.setAdopted(id, false, user.name);
  }

  @Post('previews')
  @UseInterceptors(UploadInterceptor)
  @ApiOperation({ summary: 'See what adopting a pack would change across the archive' })
  @AnswersJson(RecheckView, 'The preview has started.', 202)
  @Refuses('unknown', 'No installed pack has that `packId`.')
  async preview(
    @UploadedFiles() uploads: Uploads,
    @Body() body: PreviewBody,
    @CurrentUser() user: User,
  ): Promise<RecheckView> {
    const packText = body.packId ? await this.packs.text(body.packId) : await packTextOf(uploads, body);
    return this.rechecks.preview(packText, user.name);
  }
}
