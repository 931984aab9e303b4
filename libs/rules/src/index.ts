export { RULES } from './all-rules';
export { audit, auditInParts, compareResults } from './audit';
export { DEFAULT_STANDARD, PackLibrary } from './pack-library';
export { SwmmExportError, swmmModelOf } from './swmm';
