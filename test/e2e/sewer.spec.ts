import { checkWorkbook } from '@pipeaudit/checker';
import { type Draft, type Lang, LANGS } from '@pipeaudit/design';
import { writeDraft } from '@pipeaudit/workbook';
import { junction } from '../../libs/rules/src/rules/sewer/testing/junction';
import { stormSewer } from '../../tools/examples/storm-sewer';

async function check(draft: Draft, lang: Lang, standard?: string) {
  const onRuleError = (error: unknown) => {
    throw error;
  };
  const { result } = await checkWorkbook(await writeDraft(draft, lang), {
    file: 'sewer.xlsx',
    standard,
    onRuleError,
  });
  return {
    ...result,
    open: result.findings.filter(({ status }) => status !== 'pass' && status !== 'not-applicable'),
  };
}

describe('a sewer workbook', () => {
  it.each(LANGS)('in %s passes by convention, and newly fails with manhole losses', async (lang) => {
    expect(await check(stormSewer(lang), lang, 'sewer-conventional')).toMatchObject({
      verdict: 'compliant',
      open: [],
    });
    const revision = { change: 'newly-failing', baselineStatus: 'pass', amendments: ['manhole-loss'] };
    expect(await check(stormSewer(lang), lang)).toMatchObject({
      standard: 'sewer-manhole-loss',
      baseline: 'sewer-conventional',
      verdict: 'deficient',
      amendments: [{ id: 'manhole-loss' }],
      ignored: [],
      // EPA SWMM 5.2.2 floods the same two manholes.
      open: ['M1', 'M2'].map((subject) => ({ rule: 'sewer.overflow', subject, status: 'fail', revision })),
    });
  });

  it('complies once the manholes that the remedy names are improved, and not with one fewer', async () => {
    const { open } = await check(stormSewer('en'), 'en');
    const named = [...new Set(open.flatMap(({ remedy }) => remedy.match(/M\d/g) ?? []))];
    const verdictWith = async (ids: string[]) => {
      const draft = stormSewer('en');
      for (const node of draft.nodes!.filter(({ id }) => ids.includes(id))) {
        Object.assign(node, { invert: 'improved', invertHeight: 2 * node.invertHeight! });
      }
      return (await check(draft, 'en')).verdict;
    };
    expect(await verdictWith(named)).toBe('compliant');
    for (const spared of named)
      expect(await verdictWith(named.filter((id) => id !== spared))).toBe('deficient');
  });

  it('matches the hand calculation of a three-manhole junction within 1 mm', async () => {
    const { hydraulics } = await check(junction(), 'ja', 'sewer-manhole-loss');
    expect(hydraulics.byStandard.nodes).toEqual(
      Object.entries({ A: 11.6926, B: 11.8221, J: 11.4276, O: 11 }).map(([id, head]) => ({
        id,
        head: expect.closeTo(head, 3),
      })),
    );
  });
});
