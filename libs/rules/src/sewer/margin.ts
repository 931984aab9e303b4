import { atLeast, eachPipe, exceeds, num, numberParameter, type Rule, sig } from '@pipeaudit/audit/kit';
import { fromSi, type Pipe, text } from '@pipeaudit/design';
import { fullPipeFlow } from '@pipeaudit/engine';
import { measured } from '../analyses/outcomes/judge';
import { diameterCell } from '../analyses/sewer/conduit';
import { attemptOrStop } from '../analyses/unreadable';
import { enlargedFor, flowThrough } from './capacity';

const MARGIN = numberParameter(
  'sewer.margin.usual',
  text('設計で定めていない場合の流下能力の余裕率', 'Margin on capacity, where the design sets none'),
  '%',
);

export const margin: Rule<Pipe> = {
  id: 'sewer.margin',
  title: text('流下能力の余裕率', 'Margin on capacity'),
  summary: text(
    '満管流量の流量に対する余裕が、設計で定めた余裕率（なければ基準パックの値）に足りなければ助言。',
    "An advisory where the full pipe's flow exceeds the design flow by less than the design's own margin, or else the pack's.",
  ),
  unit: '%',
  subjects: eachPipe,
  evaluate(pipe, c) {
    // `sewer.capacity` asks for whatever is missing here, and reports a pipe that has no margin at all.
    const through = attemptOrStop(c, () => flowThrough(c, pipe));
    if (!through) return undefined;
    const [{ flow }, full] = [through.peak, fullPipeFlow(through.conduit)];
    if (flow === 0 || exceeds(flow, full)) return undefined;
    const stated = c.given(c.design.conditions, 'capacityMargin');
    const least = stated === undefined ? c.read(MARGIN) : fromSi(stated, '%');
    const comparison = atLeast((full / flow - 1) * 100, least, 'advisory');
    const measure = {
      quantity: text('余裕率', 'The margin'),
      unit: '%',
      cell: diameterCell(pipe),
      decimals: 1,
    };
    return measured(comparison, measure, () => ({
      note:
        stated === undefined
          ? text(
              '計画余裕率の記入がないため、目安と比べています。',
              'The design sets no margin, so a usual one is taken.',
            )
          : text('必要値は、設計で定めた計画余裕率です。', "The minimum is the design's own margin."),
      working: [
        `(Qfull/Q − 1) × 100 = (${sig(full)}/${sig(flow)} − 1) × 100 = ${num(comparison.value, 1)} %`,
      ],
      remedy: () => enlargedFor(through.conduit, flow * (1 + least / 100)),
    }));
  },
};
