import { type INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, type OperationObject, SwaggerModule } from '@nestjs/swagger';
import { errorResponse } from './responses';
import { namedSchemas } from './schemas';

const isApi = (path: string): boolean => path !== '/health';

/** The errors that many routes share, each with a test of whether a route can give it. */
const SHARED_ERRORS: [
  status: number,
  description: string,
  applies: (path: string, method: string) => boolean,
][] = [
  [400, 'A field, the body or the address is wrong.', isApi],
  [401, 'A valid access token is needed.', isApi],
  [403, 'The request comes from a page of another site, or names a host that is not allowed.', () => true],
  [404, 'Something that the request names does not exist.', (path) => path.includes('{')],
  [413, 'The request is too large.', (_, method) => method !== 'get'],
  [429, 'Too many requests from this address in one minute.', isApi],
  [500, "An unexpected error. The service's log has its cause.", () => true],
  [503, 'The database, the queue or a worker is unavailable. Try again shortly.', isApi],
];

function documentOf(app: INestApplication, version: string): OpenAPIObject {
  const head = new DocumentBuilder()
    .setTitle('pipeaudit')
    .setDescription('Checks water pipeline design workbooks against a design standard.')
    .setVersion(version)
    .addBearerAuth({ type: 'http', bearerFormat: 'token' })
    .addSecurityRequirements('bearer')
    .build();
  const document = SwaggerModule.createDocument(app, {
    ...head,
    components: { ...head.components, schemas: namedSchemas() },
  });
  for (const [path, operations] of Object.entries(document.paths)) {
    for (const [method, { responses }] of Object.entries(operations as Record<string, OperationObject>)) {
      for (const [status, description, applies] of SHARED_ERRORS) {
        if (applies(path, method)) responses[status] ??= errorResponse(description);
      }
    }
  }
  return document;
}

/** Serves the OpenAPI page at /docs, and its JSON at /docs-json. */
export function serveDocs(app: INestApplication, version: string): void {
  SwaggerModule.setup('docs', app, () => documentOf(app, version), {
    swaggerOptions: { validatorUrl: null },
  });
}
