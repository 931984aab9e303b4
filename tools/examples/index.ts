import { type Draft, type Lang } from '@pipeaudit/design';
import { compliant } from './compliant';
import { farmWater } from './farm-water';
import { hilly } from './hilly';
import { oldDesign } from './old-design';
import { pumpedMain } from './pumped-main';
import { revisionFails } from './revision-fails';
import { sampleNetwork } from './sample-network';
import { stormSewer } from './storm-sewer';

/** The workbooks of examples/, by file name. */
export const EXAMPLES: Record<string, (lang: Lang) => Draft> = {
  'sample-network': sampleNetwork,
  compliant,
  'revision-fails': revisionFails,
  'farm-water': farmWater,
  'pumped-main': pumpedMain,
  hilly,
  'old-design': oldDesign,
  'storm-sewer': stormSewer,
};
