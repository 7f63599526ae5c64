export { channels, mix, parseColor } from './color.js';
export { type CssOptions, IS_CODE, themeCss } from './css.js';
export { getAllThemes, getThemeByName, resolveTheme } from './registry.js';
export type { Style } from './style.js';
export { defineTheme, type Theme, type ThemeDefinition } from './theme.js';
