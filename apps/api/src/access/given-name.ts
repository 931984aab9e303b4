import { type IncomingHttpHeaders } from 'node:http';
import { unescape } from 'node:querystring';
import { type User } from './gate';

const LONGEST_NAME = 100;

/**
 * Where there is no sign-in, people say who they are: the page in a cookie, and a program in a header. Both are
 * percent-encoded. A token's own name can never be replaced.
 */
export function withGivenName(
  user: User,
  { cookie = '', 'pipeaudit-name': header }: IncomingHttpHeaders,
): User {
  if (user.signIn) return user;
  const given = String(header ?? /(?:^|; *)pipeaudit_name=([^;]*)/.exec(cookie)?.[1] ?? '');
  const name = [
    ...unescape(given)
      .replace(/\p{Cc}/gu, ' ')
      .trim(),
  ]
    .slice(0, LONGEST_NAME)
    .join('');
  return name ? { ...user, name, named: true } : user;
}
