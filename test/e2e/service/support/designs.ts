import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Draft } from '@pipeaudit/design';
import { writeDraft } from '@pipeaudit/workbook';
import { ROOT } from './processes';

export const caseFile = (name: string) => readFileSync(join(ROOT, 'test', 'cases', name));

type PipeValues = Partial<NonNullable<Draft['pipes']>[number]>;

/** A tank at 100 m, 1,000 m of φ200 PVC and 100 m of φ300 iron, to an outlet at 80 m that draws 30 L/s. */
export function twoPipes({
  name = 'Two pipes',
  standard = undefined as string | undefined,
  requiredHead = 2,
  p1 = {} as PipeValues,
  p2 = {} as PipeValues,
} = {}) {
  const level = { groundLevel: 80, centreLevel: 78.5 };
  const draft: Draft = {
    conditions: {
      name,
      standard,
      system: 'distribution',
      pipelineType: 'closed',
      supply: 'gravity',
      staticLevel: 100,
      lossFactor: 1.1,
    },
    pipeDefaults: { cover: 1.5, location: 'public-road' },
    nodes: [
      { id: 'T', groundLevel: 98, centreLevel: 96.5, fixedHead: 100 },
      { id: 'A', ...level, demand: 0 },
      { id: 'B', ...level, demand: 0.03, requiredHead },
    ],
    pipes: [
      {
        id: 'P1',
        from: 'T',
        to: 'A',
        length: 1000,
        material: 'pvc',
        pipeClass: 'VU',
        size: 200,
        innerDiameter: 202,
        c: 150,
        ...p1,
      },
      {
        id: 'P2',
        from: 'A',
        to: 'B',
        length: 100,
        material: 'ductile-iron',
        pipeClass: '3種',
        lining: 'mortar',
        size: 300,
        innerDiameter: 300,
        c: 130,
        ...p2,
      },
    ],
  };
  return writeDraft(draft, 'en');
}

export const covered = (cover: number, options = {}) => twoPipes({ ...options, p1: { cover } });

export function copies(count: number, stem: string, bytes: Buffer): [string, Buffer][] {
  return Array.from({ length: count }, (_, index) => [`${stem}-${index}.xlsx`, bytes]);
}

export function amendment(id: string, parameter: string) {
  return `
  - id: ${id}
    clause: 'Office rule'
    before: { ja: 改定前, en: Before }
    after: { ja: 改定後, en: After }
    parameters:
      ${parameter}`;
}

export const leastCover = (metres: number, id = 'deeper-cover') =>
  amendment(id, `cover.least: { value: ${metres}, unit: m, clause: 'Office rule', basis: printed }`);

export function pack(id: string, amendments: string[], parent = 'irrigation-r3') {
  return `id: ${id}\ntitle: { ja: 事務所基準, en: Office standard }\nextends: ${parent}\namendments:${amendments.join('')}\n`;
}
