import {
  type Context,
  exceeds,
  num,
  numberParameter,
  type Outcome,
  type Rule,
  type Subject,
} from '@pipeaudit/audit/kit';
import { type Analysis, isBlank, wholeDesign } from '@pipeaudit/audit/kit';
import { FL_EDITIONS, type Text, text } from '@pipeaudit/design';
import { liquefactionResistance } from '@pipeaudit/engine';
import { sentences } from '../analyses/outcomes/judge';
import { type FlProfile, flWorking, ownProfile } from '../analyses/seismic/fl-profile';
import { liquefactionSeverity } from '../analyses/seismic/importance';
import { allLogs, type Log, type LogRow, logRowsOf } from '../analyses/seismic/logs';
import { standardCoefficient } from '../analyses/seismic/shaking';
import { halfDigit } from '../analyses/stated-results';
import { workingOf } from '../analyses/structure/steps';
import { attemptOrStop } from '../analyses/unreadable';

export const TOLERANCE = numberParameter(
  'seismic.tolerance',
  text(
    '設計者の FL・耐震計算の結果と一致とみなす差',
    "How far the designer's FL and seismic results may differ from ours",
  ),
  '%',
);

type Key = 'resistanceFactor' | 'potential';

const RECALCULATE = text(
  'N 値、細粒分含有率、上載圧、設計水平震度と判定法の版を確認し、計算し直してください。',
  'Check the N value, the fines, the overburden, the seismic coefficient and the edition, and calculate it again.',
);
const OVERLOOKED = text(
  '液状化する土層が、液状化しないと判定されています。',
  'A layer that liquefies is judged not to.',
);

export function agreementWords(name: Text, stated: string, ours: string, agrees: boolean): Text {
  return agrees
    ? text(
        `${name.ja} ${stated} は、再計算値 ${ours} と一致します。`,
        `${name.en}, ${stated}, agrees with our ${ours}.`,
      )
    : text(
        `${name.ja} ${stated} は、再計算値 ${ours} と一致しません。`,
        `${name.en}, ${stated}, differs from our ${ours}.`,
      );
}

function isNear(c: Context, row: LogRow, ours: number): boolean {
  const room = halfDigit(row, 'resistanceFactor') + (c.read(TOLERANCE) / 100) * ours;
  return !exceeds(Math.abs(row.resistanceFactor! - ours), room);
}

function ofLayer(c: Context, row: LogRow, stated: number, profile: FlProfile): Outcome | undefined {
  const { judged, depth } = profile.slices.find((slice) => slice.row === row) ?? {};
  if (!judged || judged.isLowerBound) return undefined;
  // FL grows so fast with N that programs cut it off, and large values say nothing.
  if (stated >= 2 && judged.FL >= 2 && !isNear(c, row, judged.FL)) return undefined;
  const isOverlooked = stated > 1 && judged.FL <= 1;
  const agrees = isNear(c, row, judged.FL);
  const edition = profile.shaking.edition === '2012' ? '2017' : '2012';
  const other = liquefactionResistance(judged.sample, { ...profile.shaking, edition }).FL;
  const at = num(depth!, 2);
  const name = text(
    `柱状図「${profile.log.name}」の深さ ${at} m の FL`,
    `FL at ${at} m in the log "${profile.log.name}"`,
  );
  return {
    status: agrees ? 'pass' : isOverlooked ? liquefactionSeverity(c) : 'advisory',
    value: stated,
    limit: judged.FL,
    bound: 'equal',
    explain: () => ({
      message: sentences(
        agreementWords(name, num(stated), num(judged.FL), agrees),
        !agrees && isOverlooked && OVERLOOKED,
        !agrees &&
          isNear(c, row, other) &&
          text(
            `${FL_EDITIONS[edition].ja}の式による値と一致します。`,
            `It is what the ${edition} edition gives.`,
          ),
      ),
      working: flWorking(profile, judged),
      remedy: RECALCULATE,
    }),
  };
}

function ofBoring(
  c: Context,
  row: LogRow,
  last: number,
  { log, slices, potential }: FlProfile,
): Outcome | undefined {
  const parts = new Map(
    log.rows.flatMap((one) =>
      one.potential === undefined ? [] : [[one.source.cells.potential, one.potential] as const],
    ),
  );
  if ([...parts.keys()].at(-1) !== row.source.cells.potential) return undefined;
  // A column of PL holds either running totals or each layer's share.
  const sum = [...parts.values()].reduce((a, b) => a + b);
  const stated = Math.abs(sum - potential) < Math.abs(last - potential) ? sum : last;
  // Designers slice the ground in several ways, which differ most where PL is small.
  const room = Math.max(
    0.5,
    parts.size * halfDigit(row, 'potential') + (c.read(TOLERANCE) / 100) * potential,
  );
  const agrees = !exceeds(Math.abs(stated - potential), room);
  const terms = slices.flatMap(({ judged }) => (judged?.potential ? num(judged.potential, 2) : []));
  const name = text(`柱状図「${log.name}」の PL`, `PL of the log "${log.name}"`);
  return {
    status: agrees ? 'pass' : 'advisory',
    value: stated,
    limit: potential,
    bound: 'equal',
    explain: () => ({
      message: agreementWords(name, num(stated), num(potential, 2), agrees),
      working: [`PL = Σ(1 − FL)·(10 − 0.5x)·Δx = ${terms.join(' + ') || 0} = ${num(potential, 2)}`],
      remedy: RECALCULATE,
    }),
  };
}

/** A stated khgL is used as it is, so one below the table's needs a finding. */
function ofCoefficient(c: Context): Outcome | undefined {
  const { conditions } = c.design;
  const stated = c.given(conditions, 'flCoefficient')!;
  const [usual] = [...c.use(allLogs).values()]
    .flatMap((log) => attemptOrStop(c, () => standardCoefficient(c, log)) ?? [])
    .sort((a, b) => b.value - a.value);
  if (!usual || !exceeds(usual.value, stated + 0.005)) return undefined;
  return {
    status: 'advisory',
    value: stated,
    limit: usual.value,
    bound: 'min',
    explain: () => ({
      message: text(
        `液状化判定の設計水平震度 ${num(stated)} は、標準値 ${num(usual.value)} より小さい値です。`,
        `The seismic coefficient for liquefaction, ${num(stated)}, is below the standard ${num(usual.value)}.`,
      ),
      working: workingOf([usual]),
      remedy: text(
        '値の根拠を示すか、標準値で判定してください。',
        'Show the source of the value, or use the standard one.',
      ),
    }),
  };
}

const logsByRow: Analysis<ReadonlyMap<LogRow, Log>> = (c) =>
  new Map([...c.use(allLogs).values()].flatMap((log) => log.rows.map((row) => [row, log] as const)));

type Item = { row: LogRow; key: Key } | undefined;

export const statedFl: Rule<Item> = {
  id: 'seismic.stated-fl',
  title: text('設計者の FL・PL', "The designer's FL and PL"),
  summary: text(
    '記載された FL と PL が再計算値と一致し、設計水平震度が標準値を下回らないこと。',
    'The stated FL and PL agree with ours, and the stated seismic coefficient is not below the standard one.',
  ),
  subjects(design) {
    const cells = logRowsOf(design).flatMap((row) =>
      (['resistanceFactor', 'potential'] as const)
        .filter((key) => !isBlank(row, key))
        .map((key): Subject<Item> => ({ type: 'cell', id: row.source.cells[key], item: { row, key } })),
    );
    // A cell that is merged over several rows is one statement.
    const distinct = [...new Map(cells.toReversed().map((one) => [one.id, one])).values()].reverse();
    return isBlank(design.conditions, 'flCoefficient') ? distinct : [...wholeDesign(), ...distinct];
  },
  evaluate(item, c) {
    if (!item) return ofCoefficient(c);
    const { row, key } = item;
    const stated = c.given(row, key)!;
    const profile = attemptOrStop(c, () => ownProfile(c, c.use(logsByRow).get(row)!));
    if (!profile || (key === 'resistanceFactor' && stated === 0)) return undefined;
    return (key === 'potential' ? ofBoring : ofLayer)(c, row, stated, profile);
  },
};
