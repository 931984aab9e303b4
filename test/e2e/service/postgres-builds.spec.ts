import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { covered } from './support/designs';
import { Service } from './support/service';

const { TEST_POSTGRES_BIN: bin, PATH = '' } = process.env;
const others = PATH.split(delimiter).filter((folder) => !existsSync(join(folder, 'pg_ctl')));
const PATHS = { packaged: others, installed: [...others, bin] };

(bin ? it : it.skip).each([
  ['packaged', 'installed'],
  ['installed', 'packaged'],
] as const)('opens the data of the %s PostgreSQL with the %s one', async (maker, opener) => {
  const service = new Service();
  const start = async (build: keyof typeof PATHS) => {
    await service.start({ PATH: PATHS[build].join(delimiter) });
    // The server records the command that it was started with.
    const command = readFileSync(join(service.data, 'postgres', 'data', 'postmaster.opts'), 'utf8');
    expect(command.startsWith(realpathSync(bin!))).toBe(build === 'installed');
  };
  await start(maker);
  const [{ id }] = await service.check({ '幹線.xlsx': await covered(0.3) });
  const result = await service.get(`submissions/${id}/result`);
  await service.program.stop();

  await start(opener);
  expect(await service.get(`submissions/${id}/result`)).toEqual(result);
  expect(await service.check({ 'next.xlsx': await covered(0.3) })).toMatchObject([{ verdict: 'deficient' }]);
  await service.program.stop();
});
