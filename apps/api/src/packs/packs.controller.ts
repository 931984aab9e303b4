import {
  Body,
  Controller,
  Delete,
  Get,
  HttpCode,
  Param,
  Post,
  Put,
  Query,
  type StreamableFile,
  UploadedFiles,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { RULES } from '@pipeaudit/rules';
import { type PackView, type RecheckView, refusal, type RuleView, Store } from '@pipeaudit/store';
import { AdminGuard, CurrentUser } from '../access/access';
import type { User } from '../access/gate';
import { download } from '../http/download';
import { Count, Flag, TEXT_BYTES, Words } from '../http/fields';
import { textOf, UploadInterceptor, type Uploads } from '../http/uploads';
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
    private readonly store: Store,
    private readonly packs: PacksService,
  ) {}

  @Get('rules')
  @ApiOperation({ summary: 'The rules' })
  rules(): RuleView[] {
    return RULES.map(({ id, title }) => ({ id, title }));
  }

  @Get('packs')
  @ApiOperation({ summary: 'The packs, their amendments and how many designs each touches' })
  list(): Promise<PackView[]> {
    return this.packs.list();
  }

  @Post('packs')
  @UseGuards(AdminGuard)
  @UseInterceptors(UploadInterceptor)
  @ApiOperation({ summary: 'Install a pack and adopt it' })
  async install(
    @UploadedFiles() uploads: Uploads,
    @Body() body: InstallBody,
    @CurrentUser() user: User,
  ): Promise<PackView> {
    return this.packs.install(await packTextOf(uploads, body), body.adopt ?? true, user.name);
  }

  @Get('packs/:id/text')
  @ApiOperation({ summary: "An installed pack's YAML" })
  async text(@Param('id') id: string, @Query() query: RevisionQuery): Promise<StreamableFile> {
    const { text } = await this.store.packs.row(id, query.revision);
    return download(Buffer.from(text), `${id}.yaml`, 'text/plain; charset=utf-8');
  }

  @Put('packs/:id/adoption')
  @UseGuards(AdminGuard)
  @ApiOperation({ summary: 'Adopt an installed pack' })
  adopt(@Param('id') id: string, @CurrentUser() user: User): Promise<PackView> {
    return this.packs.setAdopted(id, true, user.name);
  }

  @Delete('packs/:id/adoption')
  @UseGuards(AdminGuard)
  @ApiOperation({ summary: 'Withdraw its adoption' })
  withdraw(@Param('id') id: string, @CurrentUser() user: User): Promise<PackView> {
    return this.packs.setAdopted(id, false, user.name);
  }

  @Post('previews')
  @HttpCode(202)
  @UseInterceptors(UploadInterceptor)
  @ApiOperation({ summary: 'See what adopting a pack would change across the archive' })
  async preview(
    @UploadedFiles() uploads: Uploads,
    @Body() body: PreviewBody,
    @CurrentUser() user: User,
  ): Promise<RecheckView> {
    const { packs, rechecks, digests } = this.store;
    const packText = body.packId ? (await packs.row(body.packId)).text : await packTextOf(uploads, body);
    return digests.view(await rechecks.start({ trigger: 'preview', by: user.name, packText }));
  }
}
