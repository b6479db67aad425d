export { compile } from './compile';
// So that a module can export a result of these without importing the main entry.
export type { KeyChain } from '../core/types';
export type { Comparator } from '../core/types';
