import 'reflect-metadata';
import { type AddressInfo, isIPv6 } from 'node:net';
import { NestFactory } from '@nestjs/core';
import { type NestExpressApplication } from '@nestjs/platform-express';
import { type Runtime } from '@pipeaudit/service';
import { messageOf, SetupError } from '@pipeaudit/store';
import { type NextFunction, type Request, type Response } from 'express';
import helmet from 'helmet';
import { requireUser } from './access/access';
import { type Gate } from './access/gate';
import { ApiModule } from './api.module';
import { TEXT_BYTES } from './http/fields';
import { serveDocs } from './openapi/document';
import { servePage } from './site/page';

export interface Api {
  url: string;
  close(): Promise<void>;
}

// Offices serve this over plain HTTP on closed networks, so nothing here insists on HTTPS.
const HEADERS = helmet({
  strictTransportSecurity: false,
  contentSecurityPolicy: {
    directives: {
      upgradeInsecureRequests: null,
      fontSrc: ["'self'", 'data:'],
      styleSrc: ["'self'", "'unsafe-inline'"],
    },
  },
});

export async function startApi(runtime: Runtime, gate: Gate): Promise<Api> {
  const { host, port } = runtime.settings;
  const app = await NestFactory.create<NestExpressApplication>(ApiModule.on(runtime, gate), {
    logger: false,
    abortOnError: false,
    bodyParser: false,
    forceCloseConnections: true,
  });
  app.use(HEADERS, (request: Request, _: Response, next: NextFunction) => {
    gate.checkHost(request.headers);
    next();
  });
  servePage(app);
  app.use(requireUser(gate));
  app.useBodyParser('json', { limit: 2 * TEXT_BYTES });
  serveDocs(app, runtime.versions.checker);
  await app.init();
  // A large upload over a slow line takes longer than Node's default limit of five minutes.
  app.getHttpServer().requestTimeout = 3_600_000;
  // With Node's default of 5 s, a connection would close while its client prepares the next upload.
  app.getHttpServer().keepAliveTimeout = 300_000;
  try {
    await app.listen(port, host);
  } catch (error) {
    await app.close();
    throw new SetupError(
      `Cannot listen on ${host} port ${port} (${messageOf(error)}). Choose another with --port or --host.`,
    );
  }
  const bound = app.getHttpServer().address() as AddressInfo;
  return { url: `http://${isIPv6(host) ? `[${host}]` : host}:${bound.port}`, close: () => app.close() };
}
