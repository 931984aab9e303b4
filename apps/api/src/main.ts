import 'reflect-metadata';
import { type AddressInfo, isIPv6 } from 'node:net';
import { NestFactory } from '@nestjs/core';
import { type NestExpressApplication } from '@nestjs/platform-express';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { messageOf, SetupError, type Store } from '@pipeaudit/store';
import { type NextFunction, type Request, type Response } from 'express';
import helmet from 'helmet';
import { requireUser } from './access/access';
import { type Gate } from './access/gate';
import { ApiModule } from './api.module';
import { TEXT_BYTES } from './http/fields';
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

function serveDocs(app: NestExpressApplication, version: string): void {
  const head = new DocumentBuilder()
    .setTitle('pipeaudit')
    .setDescription('Checks water pipeline design workbooks against a design standard.')
    .setVersion(version)
    .addBearerAuth({ type: 'http', bearerFormat: 'token' })
    .addSecurityRequirements('bearer')
    .build();
  SwaggerModule.setup('docs', app, () => SwaggerModule.createDocument(app, head), {
    swaggerOptions: { validatorUrl: null },
  });
}

export async function startApi(store: Store, gate: Gate): Promise<Api> {
  const { host, port } = store.settings;
  const app = await NestFactory.create<NestExpressApplication>(ApiModule.on(store), {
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
  serveDocs(app, store.versions.checker);
  await app.init();
  // A large upload over a slow line outlasts Node's five minutes.
  app.getHttpServer().requestTimeout = 3_600_000;
  // Node's 5 s would close a connection under a client that is busy preparing its next upload.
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
