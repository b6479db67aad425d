/** Each supported version of TypeScript, and where it is installed. */
export const COMPILERS = [
  ['5.4', 'integration/node_modules/typescript-5'],
  ['6', 'node_modules/typescript'],
  ['7', 'integration/node_modules/typescript-7'],
];
