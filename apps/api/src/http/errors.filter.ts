import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import { PackError } from '@pipeaudit/audit';
import { joinTexts, type Text, text } from '@pipeaudit/design';
import { FromRuntime } from '@pipeaudit/service';
import type { ErrorView } from '@pipeaudit/service/answers';
import { isOutage, messageOf, RecordError } from '@pipeaudit/store';
import { type Response } from 'express';
import { type Logger } from 'pino';
import { Refusal, STATUS_CODES } from './refusal';

function answer(statusCode: number, words: Text, given?: readonly (Text | string)[]): ErrorView {
  const problemTexts = given?.map((problem) => joinTexts([problem], ''));
  const problems = problemTexts?.map(({ en }) => en);
  return {
    statusCode,
    message: [words.en, ...(problems ?? [])].join('\n'),
    text: words,
    problems,
    problemTexts,
  };
}

/** Nest and Express give their own refusals in English only. */
const IN_JAPANESE: Partial<Record<number, string>> = {
  404: '該当するアドレスがありません。',
  413: '送信内容が大きすぎます。',
  415: '送信内容の形式または文字コードに対応していません。',
};

function viewOf(error: unknown): ErrorView {
  if (error instanceof Refusal) return answer(STATUS_CODES[error.kind], error.reason, error.problems);
  if (error instanceof RecordError) return answer(STATUS_CODES[error.kind], error.reason);
  if (error instanceof PackError)
    return answer(400, text('基準パックを使用できません。', 'The pack cannot be used.'), error.reasons);
  // Express's own errors, such as a body that is too long, carry a status too.
  const status =
    error instanceof HttpException ? error.getStatus() : (error as { status?: number } | undefined)?.status;
  if (status === 429)
    return answer(
      429,
      text(
        'リクエストが多すぎます。1 分後にやり直してください。',
        'Too many requests. Try again in a minute.',
      ),
    );
  if (status && status < 500)
    return answer(status, text(IN_JAPANESE[status] ?? '送信内容を読み取れません。', messageOf(error)));
  if (isOutage(error)) {
    return answer(
      503,
      text(
        'データベースまたはキューに接続できません。しばらくしてからやり直してください。',
        'The database or the queue is away. Try again shortly.',
      ),
    );
  }
  return answer(
    500,
    text(
      '内部エラーが発生しました。サービスのログを確認してください。',
      "Something broke. The service's log says what.",
    ),
  );
}

/** Gives every refusal one shape, and writes the details of an unexpected error only to the log. */
@Catch()
export class ErrorsFilter implements ExceptionFilter {
  constructor(@FromRuntime('log') private readonly log: Logger) {}

  catch(err: unknown, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Response>();
    if (err instanceof HttpException && err.getStatus() === 503) {
      // The health check's own report.
      response.status(503).json(err.getResponse());
      return;
    }
    const view = viewOf(err);
    if (view.statusCode === 500) this.log.error({ err }, 'request failed');
    if (response.headersSent) return void response.end();
    if (view.statusCode === 401) response.setHeader('WWW-Authenticate', 'Bearer');
    if (view.statusCode === 503) response.setHeader('Retry-After', '5');
    response.status(view.statusCode).json(view);
  }
}
