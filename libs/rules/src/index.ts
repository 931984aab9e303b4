export { RULES } from './all-rules';
export { audit, auditInParts, compareResults } from './audit';
export { type EntryForm, formOf, jsonSchemaOf, settableKeys, wordsOf } from './entry-forms';
export { type FlTable, flTablesIn } from './calculations/seismic/liquefaction';
export { DEFAULT_STANDARD, PackLibrary } from './pack-library';
export { wordFor } from './parameter-words';
export { SwmmExportError, swmmModelOf } from './swmm';
