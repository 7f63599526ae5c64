// What the build runs to write the tables.
export { tableFiles } from '@fencelight/core/stored/files';
export * as languages from '@fencelight/languages';
export { withProgram } from './pack.js';
