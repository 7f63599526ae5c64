export { highlightImage } from './image.js';
export { loadFormatterFromFile, loadLexerFromFile } from './load.js';
