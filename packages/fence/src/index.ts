export { type Diagnostic, type DiagnosticCode, FenceError, type Place } from './diagnostic.js';
export { Highlighter, highlighters, type Kit } from './highlighter.js';
export { pluginAssets } from './plugins/assets.js';
export { type HostList, type ListAfter, makePage, type Page } from './plugins/page.js';
export type { Fence, FenceLine, LexedFence, Plugin, Run, SourceFence, Wrapper } from './plugins/plugin.js';
export { findGroups, type Group, nest, type Sibling } from './plugins/runs.js';
export { type BlockContext, findCode, type Hook, type LineContext } from './render/hooks.js';
export { defaultExclude, type Feature, type Settings } from './settings.js';
export { classesOf, keepForOthers, keepProperties, placeInFile, withoutMarkers } from './unified.js';
