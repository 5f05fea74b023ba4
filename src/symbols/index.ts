export { withAffiliation, type Affiliation } from './affiliation.js';
export type { Echelon } from './amplifiers.js';
export { describeSidc, type SidcDescription, type SymbolDimension } from './describe-sidc.js';
export type { LabelField, Labels } from './label-fields.js';
export { parseSidc, type ParsedSidc, type ParseSidcOptions } from './parse-sidc.js';
export type { SidcFault } from './sidc-refusal.js';
export type { SymbolStandard } from './standard.js';
