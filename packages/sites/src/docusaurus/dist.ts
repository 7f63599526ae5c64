import { fileURLToPath } from 'node:url';

/** The build puts the stylesheets and the page's scripts beside this module. */
export const fromDist = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
