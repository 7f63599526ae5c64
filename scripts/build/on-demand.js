// Copied to dist/on-demand/index.js. To import index.cjs instead, Node would first start a parser for its exports.
import { createRequire } from 'node:module';

function load() {
  try {
    return createRequire(import.meta.url)('./index.cjs');
  } catch (error) {
    // In a bundle the file is not beside this one, but the bundler has followed this call.
    if (typeof require === 'function') return require('./index.cjs');
    throw error;
  }
}

/** Never called: it shows the file to deployment tracers, which pass over both calls above. */
export const trace = () => import('./index.cjs');

let loaded;
const later =
  (name) =>
  (...args) => {
    loaded ??= load();
    return loaded[name](...args);
  };

export default {
  language: later('language'),
  readStored: later('readStored'),
  schemes: later('schemes'),
  toHtml: later('toHtml'),
  iconv: later('iconv'),
};
