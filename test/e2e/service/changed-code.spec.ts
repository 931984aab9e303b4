import * as fs from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { parse, stringify } from 'yaml';
import { covered } from './support/designs';
import { Program, ROOT, scratch } from './support/processes';
import { ownDatabase, Service } from './support/service';

const HEADER = 'Zeta';

/** A design with too little cover, under a header that the reader does not know. */
async function withUnknownHeader() {
  const book = await new ExcelJS.Workbook().xlsx.load((await covered(0.9, { name: 'Unread' })) as any);
  book.getWorksheet('Pipes')!.eachRow((row) =>
    row.eachCell((cell) => {
      if (cell.value === 'Cover (m)') cell.value = `${HEADER} (m)`;
    }),
  );
  return Buffer.from(await book.xlsx.writeBuffer());
}

it('checks stored designs again after a change of a rule or of the reader, with no version raised', async () => {
  const copy = scratch();
  for (const name of ['package.json', 'dist', 'data', 'packs'])
    fs.cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  fs.symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const env = {
    DATABASE_URL: (await ownDatabase()).url,
    PIPEAUDIT_PORT: '0',
    PIPEAUDIT_PROCESSORS: '1',
    PIPEAUDIT_RECHECK_CRON: 'off',
  };
  const service = new Service(env);
  const runFrom = async (folder: string) => {
    await service.program?.stop();
    const main = join(folder, 'dist/apps/cli/src/main.js');
    service.program = new Program(process.execPath, [main, 'serve', '--data', service.data], env);
    service.url = (await service.program.says(/listening on (\S+) /))[1];
  };
  const statusOf = async ({ id }: { id: string }, rule: string) => {
    const { findings } = await service.get(`submissions/${id}/result`);
    return findings.find((finding: any) => finding.rule === rule && finding.subject === 'P1').status;
  };

  await runFrom(ROOT);
  const stored = await service.check({
    'sound.xlsx': await covered(1.5),
    'unread.xlsx': await withUnknownHeader(),
  });
  const [sound, unread] = stored;
  expect(await statusOf(sound, 'hydraulics.velocity-max')).toBe('pass');
  expect(await statusOf(unread, 'cover.minimum')).toBe('not-checked');

  // The same code in another folder, beside a file that nothing imports, has nothing to check again.
  fs.writeFileSync(join(copy, 'dist/libs/rules/src/left-over.js'), '');
  await runFrom(copy);
  await service.digest();
  expect(await service.resultCounts(sound.batchId)).toEqual([1, 1]);

  fs.appendFileSync(
    join(copy, 'dist/libs/rules/src/hydraulics/velocity-max.js'),
    `exports.velocityMax.evaluate = () => ({ status: 'fail', explain: () => ({ message: { ja: 'x', en: 'x' } }) });`,
  );
  await runFrom(copy);
  await service.digest();
  expect(await statusOf(sound, 'hydraulics.velocity-max')).toBe('fail');

  const synonyms = parse(fs.readFileSync(join(copy, 'data/synonyms.yaml'), 'utf8'));
  synonyms.columns.pipes.cover.push(HEADER);
  fs.writeFileSync(join(copy, 'data/synonyms.yaml'), stringify(synonyms));
  await runFrom(copy);
  await service.digest();
  expect(await statusOf(unread, 'cover.minimum')).toBe('fail');
});
