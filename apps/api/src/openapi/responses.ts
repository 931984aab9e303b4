// Decorators that describe a route's responses. Those for a success also set its status code.
import { applyDecorators, HttpCode } from '@nestjs/common';
import { ApiResponse, type ResponseObject } from '@nestjs/swagger';
import { ErrorView } from '@pipeaudit/service/answers';
import { type z } from 'zod';
import { type RefusalKind, STATUS_CODES } from '../http/refusal';
import { schemaOf } from './schemas';

/** Compiles only on a method that returns a `View`. */
type DecoratorFor<View> = <Method extends (...args: never[]) => View | Promise<View>>(
  target: object,
  key: string,
  descriptor: TypedPropertyDescriptor<Method>,
) => void;

function success(status: number, response: ResponseObject): MethodDecorator {
  return applyDecorators(HttpCode(status), ApiResponse({ status, ...response }));
}

function json(description: string, schema: z.ZodType): ResponseObject {
  return { description, content: { 'application/json': { schema: schemaOf(schema) } } };
}

export function errorResponse(description: string): ResponseObject {
  return json(description, ErrorView);
}

export function AnswersJson<View>(
  schema: z.ZodType<View>,
  description: string,
  status = 200,
): DecoratorFor<View> {
  return success(status, json(description, schema));
}

export function AnswersFile(mediaTypes: string[], description: string): MethodDecorator {
  const file = { schema: { type: 'string', format: 'binary' } };
  return success(200, { description, content: Object.fromEntries(mediaTypes.map((type) => [type, file])) });
}

/** OpenAPI 3.0 cannot describe a stream, so the schema given is that of one event's data. */
export function AnswersEvents(schema: z.ZodType): MethodDecorator {
  return success(200, {
    description: 'A `progress` event at each change, then one `done` event. The data of each is this JSON.',
    content: { 'text/event-stream': { schema: schemaOf(schema) } },
  });
}

export function AnswersNothing(description: string): MethodDecorator {
  return success(204, { description });
}

/** An error of this route in particular. document.ts adds those that all routes share. */
export function Refuses(kind: RefusalKind, description: string): MethodDecorator {
  return ApiResponse({ status: STATUS_CODES[kind], ...errorResponse(description) });
}
