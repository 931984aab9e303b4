import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { OUTPUTS } from './outputs';

async function main(): Promise<void> {
  for (const output of OUTPUTS) {
    const [old, fresh] = await Promise.all([readFile(output.path).catch(() => undefined), output.content()]);
    if (old && (await output.same(old, fresh))) continue;
    await mkdir(dirname(output.path), { recursive: true });
    await writeFile(output.path, fresh);
    console.log(`wrote ${output.path}`);
  }
}

void main();
