import { basename } from 'node:path';
import type { PackView } from '@pipeaudit/service/answers';
import { readNamedFile } from '../named-files';
import { say } from '../terminal';
import { Client, type ClientFlags } from './client';

export async function packForm(file: string): Promise<FormData> {
  const form = new FormData();
  form.append('file', new Blob([new Uint8Array(await readNamedFile(file))]), basename(file));
  return form;
}

function describe({ id, fingerprint, adopted, extends: parent }: PackView): string {
  const head = `${id} (fingerprint ${fingerprint.slice(0, 12)})`;
  const when = 'The next nightly run, or "pipeaudit recheck", brings the archive up to date.';
  if (!adopted) return `${head} is installed and not adopted: only designs that name it use it. ${when}`;
  return `${head} is installed and adopted${parent ? ` in place of ${parent}` : ''}. ${when}`;
}

export async function install(file: string, flags: ClientFlags & { adopt: boolean }): Promise<void> {
  const form = await packForm(file);
  form.append('adopt', String(flags.adopt));
  say(describe(await new Client(flags).send('packs', form)));
}

export async function setAdopted(id: string, adopted: boolean, flags: ClientFlags): Promise<void> {
  say(
    describe(
      await new Client(flags).send(
        `packs/${encodeURIComponent(id)}/adoption`,
        {},
        adopted ? 'PUT' : 'DELETE',
      ),
    ),
  );
}
