// What the build runs to write the catalogue and the tables.
export { describeLexer as describe, text } from '@fencelight/core';
export { tableFiles } from '@fencelight/core/stored/files';
export * as languages from './index.js';
