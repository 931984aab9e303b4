import { checkWorkbook } from '@pipeaudit/checker';
import { type Draft, type Lang, LANGS } from '@pipeaudit/design';
import { writeDraft } from '@pipeaudit/workbook';
import { Workbook } from 'exceljs';
import { junction } from '../../libs/rules/src/sewer/testing/junction';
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
      open: [
        ...['M1', 'M2'].map((subject) => ({ rule: 'sewer.overflow', subject, status: 'fail', revision })),
        { rule: 'sewer.freeboard', subject: 'M3', status: 'advisory' },
      ],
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

  it.each([50, '50mm/hr', '５０ｍｍ/ｈ'])(
    'typed by hand, reads the rainfall formula %s',
    async (rainfall) => {
      const book = new Workbook();
      book.addWorksheet('設計条件').addRows([
        ['項目', '値'],
        ['降雨強度式', rainfall],
      ]);
      book.addWorksheet('節点').addRows([
        ['節点番号', '固定水位(m)', '排水面積(ha)', '流出係数', '流入時間(分)'],
        [1, null, 0.36, 0.8, 10],
        [2, 11],
      ]);
      book.addWorksheet('管路').addRows([
        ['管路番号', '始点', '終点', '管長(m)', '内径(mm)', '上流管底高(m)', '下流管底高(m)'],
        [1, 1, 2, 50, 300, 10.5, 10.1],
      ]);
      const bytes = Buffer.from(await book.xlsx.writeBuffer());
      const { result } = await checkWorkbook(bytes, { file: 'typed.xlsx', standard: 'sewer-manhole-loss' });
      // 0.8 × 0.36 ha × 100 mm/h / 360.
      expect(result.hydraulics.byStandard.pipes[0].flow).toBeCloseTo(0.08, 9);
    },
  );
});
