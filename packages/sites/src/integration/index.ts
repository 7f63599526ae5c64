export { mapConfig } from './config.js';
export { type Origin, Origins } from './origins.js';
export { DiagnosticPrinter } from './printer.js';
export { type Site, type SiteSettings, setUpSite } from './set-up.js';
