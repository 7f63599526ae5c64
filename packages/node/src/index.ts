export { highlightImage } from './image.js';
export { type FileImportOptions, fileImports } from './imports/index.js';
export { loadFormatterFromFile, loadLexerFromFile } from './load.js';
