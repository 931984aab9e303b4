import { type Draft, type Lang, text } from '@pipeaudit/design';

/** A made-up main that meets the 1966 standard. Checked as farm water, its C value and its far outlet fail. */
export function oldDesign(lang: Lang): Draft {
  return {
    conditions: {
      name: text('1966 年基準による既設管の例', 'An old main, built to the 1966 standard')[lang],
      standard: 'waterworks-1966',
      system: 'distribution',
      pipelineType: 'closed',
      supply: 'gravity',
    },
    pipeDefaults: {
      material: 'pvc',
      pipeClass: 'VP',
      c: 130,
      cover: 1.2,
      location: 'public-road',
      vehicle: 'T-25',
    },
    nodes: [
      { id: '1', groundLevel: 80, centreLevel: 78.7, fixedHead: 82 },
      { id: '2', groundLevel: 58, centreLevel: 56.7, demand: 0.003, requiredHead: 10 },
      { id: '3', groundLevel: 56, centreLevel: 54.7, demand: 0.0035, requiredHead: 10 },
    ],
    pipes: [
      { id: '1-2', from: '1', to: '2', length: 700, size: 100 },
      { id: '2-3', from: '2', to: '3', length: 500, size: 75 },
    ],
  };
}
