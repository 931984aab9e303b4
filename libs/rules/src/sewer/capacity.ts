import {
  atMost,
  type Context,
  eachPipe,
  inequality,
  num,
  roundUp,
  type Rule,
  sig,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { fromSi, type Pipe, type Text, text } from '@pipeaudit/design';
import { type Conduit, diameterForFlow, fullPipeFlow, gradientOf, manningGradient } from '@pipeaudit/engine';
import { type PeakFlow, type RainfallFormula, rainfallIntensity, rationalFlow } from '@pipeaudit/engine';
import { sentences } from '../analyses/outcomes/judge';
import { conduitOf, diameterCell } from '../analyses/sewer/conduit';
import { sewerFlows } from '../analyses/sewer/flows';
import { sure } from '../analyses/sewer/known';
import { sewerTree } from '../analyses/sewer/tree';

function flowWorking(peak: PeakFlow, rainfall: RainfallFormula | undefined): (Text | string)[] {
  const { flow, runoff, effectiveArea, time } = peak;
  if (!rainfall || runoff === 0) {
    return [
      text(`Q = 上流の流入量の合計 = ${sig(flow)} m³/s`, `Q = sum of the inflows above = ${sig(flow)} m³/s`),
    ];
  }
  const { a, n, b } = rainfall;
  const intensity = num(rainfallIntensity(rainfall, time), 1);
  const rational = rationalFlow(rainfall, effectiveArea, time);
  const steps: (Text | string)[] = [
    `I = ${a}/(${num(time / 60, 2)}${n === 1 ? '' : `^${n}`} + ${b}) = ${intensity} mm/h`,
    `ΣC·A × I/360 = ${sig(fromSi(effectiveArea, 'ha'))} × ${intensity}/360 = ${sig(rational)} m³/s`,
  ];
  if (runoff > rational) {
    steps.push(
      text(
        `上流管の雨水量 ${sig(runoff)} m³/s の方が大きく、これを用いる`,
        `The runoff of the pipe above, ${sig(runoff)} m³/s, is larger and stands`,
      ),
    );
  }
  const sum = `${sig(runoff)} + ${sig(flow - runoff)} = ${sig(flow)} m³/s`;
  if (flow > runoff) steps.push(text(`Q = 雨水量 + 流入量 = ${sum}`, `Q = runoff + inflows = ${sum}`));
  return steps;
}

export function flowThrough(c: Context, pipe: Pipe): { conduit: Conduit; peak: PeakFlow } {
  const index = c.use(sewerTree).leaving.get(c.need(pipe, 'from', 'to').from)!;
  const { peaks } = c.use(sewerFlows);
  const [conduit, peak] = c.all(
    () => conduitOf(c, pipe),
    () => sure(peaks[index]),
  );
  return { conduit, peak };
}

/** In ‰. */
function gradientFor(conduit: Conduit, flow: number): number {
  return roundUp(manningGradient(conduit, flow) * 1000, 1);
}

/** The bore, or the gradient, at which the full pipe carries this flow. */
export function enlargedFor(conduit: Conduit, flow: number): Text {
  const [bore, gradient] = [roundUp(diameterForFlow(conduit, flow) * 1000, 0), gradientFor(conduit, flow)];
  return text(
    `内径を ${bore} mm 以上、または勾配を ${gradient}‰ 以上にしてください。`,
    `Use a bore of ${bore} mm or more, or a gradient of ${gradient}‰ or more.`,
  );
}

function remedyFor(conduit: Conduit, flow: number): Text {
  if (fullPipeFlow(conduit) === 0) {
    const gradient = gradientFor(conduit, flow);
    return text(
      `管底に下り勾配がありません。管底高を確認し、${gradient}‰ 以上の勾配にしてください。`,
      `The pipe has no fall. Check its invert levels, and lay it at ${gradient}‰ or more.`,
    );
  }
  return sentences(
    enlargedFor(conduit, flow),
    text(
      '圧力管流れを許容する場合は、溢水しないことを確認してください。',
      'If it may run under pressure, see that no manhole overflows.',
    ),
  );
}

export const capacity: Rule<Pipe> = {
  id: 'sewer.capacity',
  title: text('管きょの流下能力', 'Sewer capacity'),
  summary: text(
    '流量が満管流量（マニング式）以下であること。',
    "The flow is within the full pipe's, by Manning's formula.",
  ),
  unit: 'm3/s',
  subjects: eachPipe,
  evaluate(pipe, c) {
    const { conduit, peak } = flowThrough(c, pipe);
    const { rainfall } = c.use(sewerFlows);
    const comparison = atMost(peak.flow, fullPipeFlow(conduit), 'advisory');
    const { diameter, roughness, length, upstreamInvert, downstreamInvert } = conduit;
    return {
      ...comparison,
      cells: [diameterCell(pipe)],
      explain: () => ({
        message: verdictOn(text('流量', 'The flow'), comparison, 'm³/s', 4),
        working: [
          ...flowWorking(peak, rainfall),
          `S = (${num(upstreamInvert)} − ${num(downstreamInvert)}) / ${num(length)} = ${sig(gradientOf(conduit))}`,
          `Qfull = A·R^(2/3)·√S/n = ${sig(comparison.limit)} m³/s (D = ${num(diameter)} m, n = ${roughness})`,
          inequality(comparison, 'm³/s', 4),
        ],
        remedy: () => remedyFor(conduit, peak.flow),
      }),
    };
  },
};
