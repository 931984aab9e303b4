import { table } from '../../row';
import { text } from '../../text';
import { BackfillColumns, BurialColumns, FrostConditions, TrenchColumns } from './burial';
import { FittingColumns, FittingConditions, FittingPipeColumns, ThrustBlockColumns } from './fittings';
import { FoundationColumns, NodeFoundation } from './foundation';
import { SoftGroundColumns, SoilLayerColumns } from './soft-ground';

export * from './burial';
export * from './fittings';
export * from './foundation';
export * from './soft-ground';

export const ground = {
  conditions: [FrostConditions, FittingConditions],
  nodes: [NodeFoundation],
  pipes: [BurialColumns, TrenchColumns, BackfillColumns, FoundationColumns, SoftGroundColumns],
  tables: {
    fittings: table(text('異形管', 'Fittings'), [FittingColumns, ThrustBlockColumns, FittingPipeColumns]),
    soilLayers: table(text('土層', 'Soil layers'), [SoilLayerColumns]),
  },
} as const;
