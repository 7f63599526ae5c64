export { mapConfig } from './config.js';
export { HostCheck } from './host-check.js';
export { type HostTheme, type Look, toTheme } from './look.js';
export { type Origin, Origins } from './origins.js';
export { findPackage, versionOf } from './packages.js';
export { DiagnosticPrinter } from './printer.js';
export { type Host, type Site, type SiteSettings, setUpSite } from './set-up.js';
