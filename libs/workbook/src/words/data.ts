import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';

const names = z.array(z.string());
const namesByKey = z.record(z.string(), names);

const SYNONYMS = z.strictObject({
  sheets: namesByKey,
  columns: z.record(z.string(), namesByKey),
  special: z.strictObject({
    anyId: names,
    diameter: names,
    lossPart: names,
    centreDepth: names,
    station: names,
    line: names,
  }),
  choices: z.record(z.string(), namesByKey),
  pipeNames: z.strictObject({ classes: namesByKey, other: names }),
  words: z.strictObject({
    filler: names,
    groups: names,
    symbols: names,
    notSymbols: names,
    blank: names,
    ditto: names,
    item: names,
    total: names,
    value: names,
  }),
});

const UNIT_NAMES = z.strictObject({
  spellings: namesByKey,
  multiples: z.array(z.strictObject({ names, is: z.number(), per: z.number().default(1), of: z.string() })),
});

const TERMS = z.strictObject({
  neutral: z.string(),
  start: z.string(),
  end: z.string(),
  terms: z.record(z.string(), z.strictObject({ words: z.string(), symbols: names.optional() })),
  phrases: z.record(z.string(), z.record(z.string(), z.string())),
});

/** data/ lies at the package's root, which is further up from dist/ than from the sources. */
function load(file: string, folder = __dirname): unknown {
  const path = join(folder, 'data', file);
  if (existsSync(path)) return parse(readFileSync(path, 'utf8'));
  if (dirname(folder) === folder) throw new Error(`data/${file} is missing from the installation`);
  return load(file, dirname(folder));
}

export const synonyms = SYNONYMS.parse(load('synonyms.yaml'));
export const terms = TERMS.parse(load('terms.yaml'));
export const unitNames = UNIT_NAMES.parse(load('units.yaml'));

export type Special = keyof typeof synonyms.special;
