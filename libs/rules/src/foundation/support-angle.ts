import {
  atLeast,
  atMost,
  type Comparison,
  type Context,
  eachPipe,
  inequality,
  notApplicable,
  type Outcome,
  type Rule,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { joinTexts, type Pipe, type Text, text } from '@pipeaudit/design';
import { stopIfWallRestsOn } from '../analyses/structure/rests-on';
import {
  BUILT_ANGLE,
  CLAY_ANGLE,
  GENERAL_ANGLE,
  HALF_RING,
  hasGoodBed,
  kindOf,
  tabledAngle,
  USUAL_ANGLE,
} from '../analyses/structure/support';

const AS_DRAWN = text(
  '施工支持角が未記入の管は、図-5.3.7 のとおりに施工するものとしました。',
  'Where the built support angle is blank, the pipe is taken to be bedded as in fig. 5.3.7.',
);

function outcome(
  pipe: Pipe,
  key: 'supportAngle' | 'builtSupportAngle',
  comparison: Comparison,
  why: Text,
  remedy?: Text,
): Outcome {
  const { limit } = comparison;
  const name =
    key === 'supportAngle'
      ? text('設計支持角', 'The design support angle')
      : text('施工支持角', 'The built support angle');
  return {
    ...comparison,
    cells: [pipe.source.cells[key]],
    explain: () => ({
      message: joinTexts([verdictOn(name, comparison, '°'), why], text('', ' ')),
      working: [inequality(comparison, '°')],
      remedy:
        remedy ??
        text(
          `設計支持角を ${limit}° として構造計算をやり直してください。`,
          `Redo the structural calculation with a support angle of ${limit}°.`,
        ),
    }),
  };
}

/** 5.3.2: how far round the pipe a soil bedding must go. Undefined when there is nothing wrong with it. */
function builtTooLow(c: Context, pipe: Pipe): Outcome | undefined {
  const built = c.given(pipe, 'builtSupportAngle');
  if (built === undefined) {
    c.assume(AS_DRAWN, pipe, 'builtSupportAngle');
    return undefined;
  }
  const comparison = atLeast(built, c.read(BUILT_ANGLE)[kindOf(c, pipe)]);
  if (comparison.status === 'pass') return undefined;
  const why = text(
    '基礎材料で管を巻く範囲が足りません。',
    'The bedding does not go far enough round the pipe.',
  );
  const remedy = text(
    `基礎材料を施工支持角 ${comparison.limit}° まで入れてください。`,
    `Bring the bedding material round to ${comparison.limit}°.`,
  );
  return { ...outcome(pipe, 'builtSupportAngle', comparison, why, remedy), clause: c.clauseOf(BUILT_ANGLE) };
}

function onConcrete(c: Context, pipe: Pipe): Outcome {
  const { supportAngle: angle } = c.need(pipe, 'supportAngle');
  const comparison = atMost(angle, Math.min(c.given(pipe, 'builtSupportAngle') ?? HALF_RING, HALF_RING));
  return outcome(
    pipe,
    'supportAngle',
    comparison,
    text(
      'コンクリート基礎の設計支持角は施工支持角とします。',
      'On a concrete cradle, the design angle is the angle as built.',
    ),
  );
}

function irrigation(c: Context, pipe: Pipe): Outcome {
  const kind = kindOf(c, pipe);
  const bedding = c.given(pipe, 'bedding');
  if (kind === 'rigid' && bedding === 'concrete') return onConcrete(c, pipe);
  const built = builtTooLow(c, pipe);
  if (built) return built;

  const { supportAngle: angle } = c.need(pipe, 'supportAngle');
  const clay = c.read(CLAY_ANGLE);
  const isSmall = (): boolean => c.need(pipe, 'size').size <= clay.upToSize;
  if (bedding === 'clay') {
    const why = text(
      `ML・CL の基礎の設計支持角は、呼び径 ${clay.upToSize} 以下について ${clay[kind]}° と定められています。`,
      `On ML or CL bedding the guideline sets ${clay[kind]}°, for pipes up to ${clay.upToSize} mm.`,
    );
    return {
      ...outcome(pipe, 'supportAngle', atMost(angle, clay[kind], isSmall() ? 'fail' : 'advisory'), why),
      clause: c.clauseOf(CLAY_ANGLE),
    };
  }
  const comparison = atMost(angle, c.read(USUAL_ANGLE)[kind], 'advisory');
  if (comparison.status === 'pass' && !bedding && angle > clay[kind] && isSmall())
    throw c.missing(pipe, 'bedding');
  const why =
    angle > HALF_RING
      ? text(
          'この値は施工支持角と思われます。「支持角」には設計支持角を記入してください。',
          'It looks like the angle as built: this column takes the design angle.',
        )
      : text(
          '表-5.4.3 は未入手のため、通常の上限と比べています。',
          'Table 5.4.3 is not available, so the limit is the usual one.',
        );
  const remedy = text(
    `表-5.4.3 で設計支持角を確認するか、${comparison.limit}° 以下で計算し直してください。`,
    `Confirm the design angle in table 5.4.3, or recalculate with ${comparison.limit}° or less.`,
  );
  return outcome(pipe, 'supportAngle', comparison, why, remedy);
}

function farmWater(c: Context, pipe: Pipe): Outcome {
  const { angle: tabled, fixed } = tabledAngle(c, pipe);
  const angle = c.given(pipe, 'supportAngle');
  if (angle === undefined) {
    return notApplicable(
      text(
        `支持角の記入がないため、表-2.6.3 の ${tabled}° で計算します。`,
        `No support angle is stated, so the ${tabled}° of table 2.6.3 is used.`,
      ),
    );
  }
  const judge = (comparison: Comparison, why: Text, remedy?: Text): Outcome =>
    outcome(pipe, 'supportAngle', comparison, why, remedy);
  if (fixed)
    return judge(
      atMost(angle, tabled),
      text(
        `鋼管・ステンレス鋼管の支持角は ${tabled}° とします。`,
        `Steel and stainless steel take ${tabled}°.`,
      ),
    );
  if (angle < tabled && pipe.material !== 'ductile-iron') {
    const why = text(
      'これより小さい支持角は、ダクタイル鋳鉄管にだけ適用します。',
      'A smaller angle is for ductile iron alone.',
    );
    return judge(
      atLeast(angle, tabled, 'advisory'),
      why,
      text(
        `砂か良質土の基礎を設け、支持角を ${tabled}° としてください。`,
        `Bed the pipe in sand or good soil, for ${tabled}°.`,
      ),
    );
  }
  if (angle > tabled && hasGoodBed(c, pipe) && c.given(pipe, 'compaction') !== 'none') {
    return judge(
      atMost(angle, HALF_RING, 'advisory'),
      text(
        '砂か良質土で置き換えて締め固める基礎では、支持角を大きくとれます。',
        'A compacted bed of sand or good soil allows a larger angle.',
      ),
    );
  }
  if (angle > tabled && pipe.bedding === undefined && pipe.bedThickness !== 0)
    throw c.missing(pipe, 'bedding');
  const remedy = text(
    `基礎を砂か良質土で置き換えて十分に締め固めるか、支持角を ${tabled}° として計算し直してください。`,
    `Replace the bed with well-compacted sand or good soil, or recalculate with ${tabled}°.`,
  );
  return judge(
    atMost(angle, tabled, 'advisory'),
    text('上限は表-2.6.3 の目安です。', 'The limit is the guide value of table 2.6.3.'),
    remedy,
  );
}

export const supportAngle: Rule<Pipe> = {
  id: 'foundation.support-angle',
  title: text('支持角', 'Support angle'),
  summary: text(
    '構造計算に用いた支持角が基礎に見合っていること。施工支持角が、とう性管は 360°、不とう性管は 120° 以上であること。',
    'The bedding justifies the design support angle. As built, it is 360° round a flexible irrigation pipe and at least 120° round a rigid one.',
  ),
  unit: '°',
  subjects: eachPipe,
  evaluate(pipe, c) {
    const judged = c.find(GENERAL_ANGLE) === undefined ? irrigation(c, pipe) : farmWater(c, pipe);
    const { status, bound, limit } = judged;
    if (status === 'advisory' && bound === 'max') {
      const what = text(`支持角 ${limit}° `, `a support angle of ${limit}°`);
      const remedy = text(
        `記入した支持角の根拠を示すか、支持角 ${limit}° で適合する管にしてください。`,
        `Show what justifies the stated angle, or choose a pipe that passes at ${limit}°.`,
      );
      stopIfWallRestsOn(c, pipe, { supportAngle: limit }, { what, remedy });
    }
    return judged;
  },
};
