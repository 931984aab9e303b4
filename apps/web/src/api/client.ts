import type { ErrorView } from '@pipeaudit/service/answers';

export type Params = Record<string, string | number | boolean | undefined>;

/** A refusal by the service. A `statusCode` of 0 means that it did not answer. */
export class ApiError extends Error {
  constructor(readonly view: ErrorView) {
    super(view.message);
  }
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof ApiError ? error.view.statusCode : undefined;
}

/** A proxy in between may answer with a page of its own in place of our JSON. */
export function refusalOf(statusCode: number, body = ''): ApiError {
  try {
    return new ApiError({ message: '', ...(JSON.parse(body) as Partial<ErrorView>), statusCode });
  } catch {
    return new ApiError({ statusCode, message: '' });
  }
}

/** Blank parameters are left out. */
export function withParams(path: string, params: Params = {}): string {
  const given = Object.entries(params).filter(([, value]) => value !== undefined && value !== '');
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return query ? `${path}?${query}` : path;
}

export async function request(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => {
    throw refusalOf(0);
  });
  if (!response.ok) throw refusalOf(response.status, await response.text());
  return response;
}

/** An answer that is cut short, or that is a proxy's own page, counts as no answer. */
function jsonOf<Answer>(response: Response): Promise<Answer> {
  return (response.json() as Promise<Answer>).catch(() => {
    throw refusalOf(0);
  });
}

export async function getJson<Answer>(url: string, signal?: AbortSignal): Promise<Answer> {
  return jsonOf(await request(url, { signal }));
}

async function send<Answer>(method: string, url: string, body: object): Promise<Answer> {
  const headers = { 'Content-Type': 'application/json' };
  return jsonOf(await request(url, { method, headers, body: JSON.stringify(body) }));
}

export function post<Answer>(url: string, body: object = {}): Promise<Answer> {
  return send('POST', url, body);
}

export function put<Answer>(url: string, body: object = {}): Promise<Answer> {
  return send('PUT', url, body);
}

/** Ids come from the address bar, so each is escaped. */
export function api(...parts: string[]): string {
  return `/api/${parts.map(encodeURIComponent).join('/')}`;
}
