// What the build runs to write the catalogue.
export { describeLexer as describe, text } from '@fencelight/core';
export * as languages from './index.js';
