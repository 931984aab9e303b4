import { type NestExpressApplication } from '@nestjs/platform-express';
import { type NextFunction, type Request, type Response } from 'express';
import { PAGE_FOLDER } from './files';

const SERVICE_PATH = /^\/(api|docs|health|metrics)([/-]|$)/i;

/** Serves the reviewers' page, which needs no token: it holds no data, and has to show the sign-in. */
export function servePage(app: NestExpressApplication): void {
  app.useStaticAssets(PAGE_FOLDER, { redirect: false });
  app.use((request: Request, response: Response, next: NextFunction) => {
    const { method, path } = request;
    if (method !== 'GET' || SERVICE_PATH.test(path) || /\.\w+$/.test(path)) return next();
    response.sendFile(
      'index.html',
      { root: PAGE_FOLDER },
      (error) => error && !response.headersSent && next(),
    );
  });
}
