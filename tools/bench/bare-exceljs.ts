// The least that any checker on exceljs must do: load a workbook and write one. Run as a program, it does so for a file.
import { readFile, writeFile } from 'node:fs/promises';
import { Workbook } from 'exceljs';

export async function loadAndWrite(bytes: Uint8Array): Promise<Uint8Array> {
  const book = await new Workbook().xlsx.load(bytes as unknown as ArrayBuffer);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

async function main([from, to]: string[]): Promise<void> {
  await writeFile(to, await loadAndWrite(await readFile(from)));
}

if (require.main === module) void main(process.argv.slice(2));
