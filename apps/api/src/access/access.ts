import {
  applyDecorators,
  type CanActivate,
  createParamDecorator,
  type ExecutionContext,
  Injectable,
  UseGuards,
} from '@nestjs/common';
import { type RequestHandler, type Response } from 'express';
import { refusal } from '../http/refusal';
import { Refuses } from '../openapi/responses';
import { type Gate, type User } from './gate';
import { withGivenName } from './given-name';

/** Requires a user for everything except /health. It runs before every route, and before any body is read. */
export function requireUser(gate: Gate): RequestHandler {
  return (request, response, next) => {
    if (request.path !== '/health') {
      // A link from elsewhere may open the OpenAPI page, which changes nothing.
      if (request.path !== '/docs') gate.checkOrigin(request.headers);
      response.locals.user = withGivenName(gate.userOf(request.headers), request.headers);
    }
    response.setHeader('Cache-Control', 'no-store');
    next();
  };
}

function userIn(context: ExecutionContext): User {
  return context.switchToHttp().getResponse<Response>().locals.user as User;
}

export const CurrentUser = createParamDecorator((_: unknown, context) => userIn(context));

@Injectable()
class AdminGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    if (userIn(context).role === 'admin') return true;
    throw refusal('forbidden', 'この操作は管理者だけが行えます。', 'Only an administrator may do this.');
  }
}

export function AdminOnly(): MethodDecorator {
  return applyDecorators(
    UseGuards(AdminGuard),
    Refuses(
      'forbidden',
      'The caller is not an administrator, or the request comes from a page of another site.',
    ),
  );
}
