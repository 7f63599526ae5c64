import { normalize } from 'node:path';
import type { DevServer } from './host.js';

const EDITS = ['add', 'change', 'unlink'];

/** The files that pages have taken code from. The dev server renders a page again when one of them changes. */
export class ImportedFiles {
  /** It is part of the cache's key, so each edit has collections rendered again. */
  edits = 0;
  private readonly pages = new Map<string, Set<string>>();
  private dev: DevServer | undefined;

  add(file: string, page: string | undefined): void {
    const pages = this.pages.get(file) ?? new Set();
    if (!this.pages.has(file)) this.dev?.server.watcher.add(file);
    this.pages.set(file, page ? pages.add(page) : pages);
  }

  watch(dev: DevServer): void {
    this.dev = dev;
    const { watcher } = dev.server;
    watcher.add([...this.pages.keys()]);
    watcher.on('all', async (event, file) => {
      const pages = this.pages.get(normalize(file));
      if (!pages || !EDITS.includes(event)) return;
      // Vite compiles most pages, and Astro keeps the `.md` entries of collections.
      for (const page of pages) watcher.emit('change', page);
      if ([...pages].every((page) => page.endsWith('.mdx'))) return;
      this.edits++;
      await dev.refreshContent?.({}).catch((error) => dev.logger.error(String(error)));
    });
  }
}
