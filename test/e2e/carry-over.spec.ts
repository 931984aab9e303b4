import { assemble, type Dossier, type Pack } from '@pipeaudit/audit';
import { summarise, summariseDossier } from '@pipeaudit/audit';
import { examineDesign } from '@pipeaudit/checker';
import { type Design, designOf, text } from '@pipeaudit/design';
import { audit, auditInParts, PackLibrary } from '@pipeaudit/rules';
import { decodeDossier, encodeDossier } from '@pipeaudit/store';
import fc from 'fast-check';
import { amend } from '../../libs/audit/src/packs/pack';
import { EXAMPLES } from '../../tools/examples';

const packs = PackLibrary.builtIn();
const stored = (dossier: Dossier) => decodeDossier(encodeDossier(dossier));
const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));
const madeAgain = ({ parts }: Dossier) => parts.filter(({ carried }) => !carried).map(({ id }) => id);

/** A pack that scales one figure of its parent, or else withdraws the entry. */
function revised(parent: Pack, key: string, factor: number): Pack {
  const entry = parent.edition.get(key);
  const scaled =
    factor > 0 && typeof entry?.value === 'number' ? { ...entry, value: entry.value * factor } : null;
  const words = text(key, key);
  const amendment = {
    id: `${key} ${factor}`,
    clause: words,
    before: words,
    after: words,
    changes: new Map([[key, scaled]]),
  };
  return {
    ...parent,
    id: `${parent.id}+`,
    amendments: [amendment],
    history: [...parent.history, amendment],
    edition: amend(parent.edition, [amendment]),
  };
}

const audited = (design: Design, standard: Pack, baseline?: Pack, earlier?: Dossier) =>
  auditInParts(design, { file: 'a', lang: 'en', inputs: 'same', standard, baseline, earlier });

describe.each(Object.keys(EXAMPLES))('%s', (name) => {
  const design = designOf(EXAMPLES[name]('en'), 'en');
  const first = packs.get(design.conditions.standard ?? 'irrigation-r3');
  const oldest = first.baseline ? packs.get(first.baseline) : undefined;

  it('gives, after any run of revisions, just what a whole audit gives', () => {
    const original = stored(audited(design, first, oldest));
    const key = fc.oneof(
      fc.constantFrom(...Object.keys(original.entries)),
      fc.constantFrom(...first.edition.keys()),
    );
    const step = fc.tuple(key, fc.constantFrom(0, 0.4, 1.6), fc.constantFrom('parent', 'oldest', 'none'));
    fc.assert(
      fc.property(fc.array(fc.noBias(step), { minLength: 1, maxLength: 3 }), (steps) => {
        let [parent, earlier] = [first, original];
        for (const [key, factor, against] of steps) {
          const standard = revised(parent, key, factor);
          const baseline = { parent, oldest, none: undefined }[against];
          const dossier = audited(design, standard, baseline, earlier);
          const whole = audit(design, { file: 'a', lang: 'en', standard, baseline });
          [parent, earlier] = [standard, stored(dossier)];
          expect(asJson(assemble(earlier))).toEqual(asJson(whole));
          expect(summariseDossier(dossier)).toEqual(summarise(whole));
        }
      }),
      { seed: 6, numRuns: 12 * Number(process.env.PIPEAUDIT_FUZZ ?? 1) },
    );
  });
});

describe('what is made again', () => {
  const design = designOf(EXAMPLES.compliant('en'), 'en');
  const r3 = packs.get('irrigation-r3');

  it('is the rule that reads an amended figure, and no other', () => {
    const dossier = audited(design, revised(r3, 'cover.least', 3), r3, stored(audited(design, r3)));
    expect(madeAgain(dossier)).toEqual(['cover.minimum']);
  });

  it('is everything, for another scope', () => {
    const options = { file: 'a', standard: 'farm-water' };
    const earlier = stored(examineDesign(design, { ...options, scope: ['ground', 'hydraulics'] }));
    expect(
      madeAgain(examineDesign(design, { ...options, scope: ['hydraulics', 'ground'] }, earlier)),
    ).toEqual([]);
    expect(madeAgain(examineDesign(design, options, earlier))).toHaveLength(earlier.parts.length);
  });

  it('opens no carried part to give the verdicts and the questions', () => {
    const sparse = designOf(EXAMPLES['sample-network']('en'), 'en');
    const earlier = stored(audited(sparse, r3));
    const body = (): never => {
      throw new Error('A carried part was opened');
    };
    const { head } = audited(sparse, r3, undefined, {
      ...earlier,
      parts: earlier.parts.map((part) => ({ ...part, body })),
    });
    expect(head.questions).not.toEqual([]);
    expect(asJson(head)).toEqual(earlier.head);
  });

  it.each([
    ['another design', { ...design, pipes: design.pipes.map((pipe) => ({ ...pipe, cover: 0.3 })) }, 'en'],
    ['another language', design, 'ja'],
  ] as const)('is everything, for %s', (_, other, lang) => {
    const options = { file: 'a', standard: 'farm-water', lang: 'en' } as const;
    const earlier = stored(examineDesign(design, options));
    expect(madeAgain(examineDesign(design, options, earlier))).toEqual([]);
    expect(madeAgain(examineDesign(other, { ...options, lang }, earlier))).toHaveLength(earlier.parts.length);
  });
});
