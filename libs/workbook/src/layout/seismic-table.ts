// How a firm's table of seismic results is told from a table of pipes, whose headers it shares.
import { TABLES } from '@pipeaudit/design';
import { plain } from '../words/fold';
import { partsOf } from '../words/header';
import { ALLOWANCE, type Aspect, aspectIn, JUDGEMENT, levelIn, SEISMIC } from '../words/seismic';
import { suits } from '../words/targets';
import { knownUnit } from '../words/units';
import { type Target } from '../words/vocabulary';
import { type Heading } from './headings';

const LIMITS: Readonly<Record<Aspect, string>> = {
  stress: 'stressLimit',
  expansion: 'expansionLimit',
  jointAngle: 'jointAngleLimit',
  strain: 'strainLimit',
};
const TOTAL = /合計|総|計$|Σ|total/i;
/** One of the loads that add up to a result. */
const SHARE = /内圧|自動車|車両|活荷重|温度|沈下|常時|による|pressure|vehicle|temperature|settlement/i;
/** Terms of a table of pipes or of their everyday strength, whatever else it holds. */
const OF_PIPES = [
  'from',
  'flow',
  'earthLoad',
  'moment',
  'requiredThickness',
  'deflection',
  'deflectionRatio',
];
/** A table of results may repeat these, but then it must give the level too. */
const INPUTS = ['length', 'cover'];
const IDS = ['pipeId', 'section', 'anyId', 'station', 'line'];

const wordsOf = ({ cells, typed }: Heading): string => plain((cells ?? [typed]).join(' ').slice(0, 200));
const termOf = ({ header }: Heading): string => header?.keys?.[0] ?? '';

/** The key of each heading that its words place. A bare 許容値 belongs to the result on its left. */
function keysOf(headings: readonly Heading[]): Map<Heading, string> {
  const keys = new Map<Heading, string>();
  let last: Aspect | undefined;
  for (const heading of headings) {
    const words = wordsOf(heading);
    const own = aspectIn(words);
    const aspect = own ?? (/許容値|計算値|発生値|合計|allowance|limit|total/i.test(words) ? last : undefined);
    last = own ?? last;
    if (JUDGEMENT.test(words)) keys.set(heading, 'judgement');
    else if (!aspect || /[比率]|ratio/i.test(words)) continue;
    else if (ALLOWANCE.test(words)) keys.set(heading, LIMITS[aspect]);
    else if (TOTAL.test(words) || !SHARE.test(words)) keys.set(heading, aspect);
  }
  const nameOf = ([heading, key]: [Heading, string]): string => `${key} ${levelIn(wordsOf(heading))}`;
  const isTotal = ([heading]: [Heading, string]): boolean => TOTAL.test(wordsOf(heading));
  const totals = new Set([...keys].filter(isTotal).map(nameOf));
  return new Map([...keys].filter((one) => !(one[1] in LIMITS) || isTotal(one) || !totals.has(nameOf(one))));
}

/** The heading under its whole name, which may give the level, and with only the units that it prints. */
function whole(heading: Heading): Heading {
  const typed = wordsOf(heading);
  const { words, notes } = partsOf(typed);
  const printed = [...notes, ...words.slice(1)].flatMap((word) => knownUnit(word) ?? []).at(-1);
  const units = printed ? [{ measure: printed, sure: true }] : (heading.header?.units ?? []);
  return { ...heading, typed, group: undefined, header: { meanings: {}, remarks: [], units } };
}

const targetOf = (key: string): Target => ({
  table: 'seismicResults',
  column: TABLES.seismicResults.columns.get(key)!,
});

/** `named` holds the headings that the template's words or a reviewer place. */
export function asSeismicResults(
  headings: readonly Heading[],
  named: ReadonlyMap<Heading, Target>,
  sheet: string,
): Map<Heading, Target> | undefined {
  const under = (key: string): Heading | undefined =>
    [...named].find(([, { column }]) => column.key === key)?.[0];
  const keys = [...keysOf(headings)].filter(([{ header }]) => !header?.isTaught);
  const results = keys.filter(([, key]) => key in LIMITS);
  const has = (terms: string[]): boolean => headings.some((heading) => terms.includes(termOf(heading)));
  const isSeismic =
    under('quakeLevel') !== undefined ||
    (!has(INPUTS) &&
      (SEISMIC.test(sheet) ||
        results.some(
          ([heading, key]) =>
            key === 'expansion' || SEISMIC.test(wordsOf(heading)) || levelIn(wordsOf(heading)),
        )));
  const id = under('pipe') ?? IDS.flatMap((term) => headings.filter((one) => termOf(one) === term)).at(0);
  if (!isSeismic || has(OF_PIPES) || !id || results.length === 0) return undefined;
  const targets = new Map(named).set(id, targetOf('pipe'));
  for (const [heading, key] of keys) {
    const [own, target] = [whole(heading), targetOf(key)];
    // A header that names its limit does not belong to the result on its left.
    const namedKey = heading.group === undefined && named.get(heading)?.column.key;
    if (namedKey && (namedKey === key || Object.values(LIMITS).includes(namedKey))) continue;
    targets.delete(heading);
    if (key === 'judgement' || named.has(heading) || suits(own.header!, target)) targets.set(own, target);
  }
  return targets;
}
