import { mkdtemp, readdir, readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  type OnModuleInit,
} from '@nestjs/common';
import { FromRuntime, type Settings } from '@pipeaudit/service';
import { messageOf } from '@pipeaudit/store';
import { expandInput, type Input, LIMITS } from '@pipeaudit/workbook';
import type { Request, Response } from 'express';
import multer, { diskStorage, MulterError } from 'multer';
import { type Logger } from 'pino';
import { lastValueFrom, type Observable, of } from 'rxjs';
import { TEXT_BYTES } from './fields';
import { Refusal, refusal } from './refusal';

export type Upload = Express.Multer.File;
export type Uploads = Partial<Record<'file' | 'mapping', Upload[]>> | undefined;

const PREFIX = 'pipeaudit-upload-';
const DAY_MS = 86_400_000;

export function tooLarge(ja: string, en: string, limit: string | number): Refusal {
  return refusal(
    'too-large',
    `${ja}が上限（${limit}）を超えています。`,
    `${en} is over the limit of ${limit}.`,
  );
}

const megabytes = (bytes: number): string => `${bytes / 2 ** 20} MB`;

export type UploadedInput = Input & { isMember: boolean };

/** One file at a time, the members of zips too. */
export async function* inputsOf(uploads: readonly Upload[]): AsyncGenerator<UploadedInput, void, void> {
  for (const { originalname, path } of uploads) {
    for await (const input of expandInput(originalname, await readFile(path)))
      yield { ...input, isMember: input.name !== originalname };
  }
}

/** A pack or a mapping that came as a file. */
export async function textOf(upload: Upload | undefined): Promise<string | undefined> {
  if (!upload) return undefined;
  if (upload.size > TEXT_BYTES)
    throw tooLarge(upload.originalname, upload.originalname, megabytes(TEXT_BYTES));
  const content = await readFile(upload.path, 'utf8');
  if (!/[\0\uFFFD]/.test(content)) return content;
  throw refusal(
    'invalid',
    `${upload.originalname} は UTF-8 のテキストで保存してください。`,
    `${upload.originalname} is not UTF-8 text.`,
  );
}

/** Writes a form's files to a temporary folder, under random names, so that no request is held in memory. */
@Injectable()
export class UploadInterceptor implements NestInterceptor, OnModuleInit {
  constructor(
    @FromRuntime('settings') private readonly settings: Settings,
    @FromRuntime('log') private readonly log: Logger,
  ) {}

  /** Clears what a killed service left behind. */
  async onModuleInit(): Promise<void> {
    for (const name of await readdir(tmpdir()).catch(() => [])) {
      if (!name.startsWith(PREFIX)) continue;
      const path = join(tmpdir(), name);
      await stat(path)
        .then(({ mtimeMs }) => (mtimeMs < Date.now() - DAY_MS ? rm(path, { recursive: true }) : undefined))
        .catch(() => undefined);
    }
  }

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const http = context.switchToHttp();
    const folder = await mkdtemp(join(tmpdir(), PREFIX));
    try {
      await this.receive(http.getRequest(), http.getResponse(), folder);
      return of(await lastValueFrom(next.handle()));
    } finally {
      await rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch((err: unknown) =>
        this.log.warn({ err }, 'could not remove an upload'),
      );
    }
  }

  private receive(request: Request, response: Response, destination: string): Promise<void> {
    const { bytes, files } = this.settings.upload;
    const overall = (): Refusal =>
      tooLarge('1 回の送信の大きさ', 'The size of the request', megabytes(bytes));
    let current = '';
    const parse = multer({
      storage: diskStorage({ destination }),
      defParamCharset: 'utf8',
      preservePath: true,
      limits: { fileSize: LIMITS.fileBytes, fieldSize: TEXT_BYTES, fields: 20 },
      fileFilter: (_, file, proceed) => {
        current = file.originalname;
        proceed(null, true);
      },
    }).fields([
      { name: 'file', maxCount: files },
      { name: 'mapping', maxCount: 1 },
    ]);

    const explain = (error: unknown): Error => {
      if (error instanceof MulterError && error.code === 'LIMIT_FILE_SIZE') {
        return tooLarge(`${current} の大きさ`, `The size of ${current}`, megabytes(LIMITS.fileBytes));
      }
      const field = error instanceof MulterError ? error.field : undefined;
      if (field === 'file')
        return tooLarge('1 回に送るファイルの数', 'The number of files in the request', files);
      if ((error as NodeJS.ErrnoException).syscall) return error as Error;
      const cause = `${messageOf(error)}${field ? `: ${field}` : ''}`;
      return refusal(
        'invalid',
        `送信内容を読み取れません。${field ? `「${field}」の指定が正しくないか、長すぎます。` : '送信が途中で切れたか、形式が正しくありません。'}`,
        `The form cannot be read (${cause}). Send each workbook as "file".`,
      );
    };

    return new Promise((resolve, reject) => {
      if (Number(request.headers['content-length']) > bytes) return reject(overall());
      if (!request.is('multipart')) return resolve();
      void parse(request, response, (error: unknown) => (error ? reject(explain(error)) : resolve()));
      // A chunked request states no length.
      let received = 0;
      request.on('data', (chunk: Buffer) => {
        if ((received += chunk.length) <= bytes || received - chunk.length > bytes) return;
        request.unpipe().resume();
        response.setHeader('Connection', 'close');
        reject(overall());
      });
    });
  }
}
