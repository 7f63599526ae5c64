export { type Diagnostic, type DiagnosticCode, FenceError, type Place } from './diagnostic.js';
export { Highlighter, highlighters, type Kit } from './highlighter.js';
export { findCode } from './render/hooks.js';
export { type BlockContext, defaultExclude, type Hook, type LineContext, type Settings } from './settings.js';
export { classesOf, keepForOthers, keepProperties, placeInFile, withoutMarkers } from './unified.js';
