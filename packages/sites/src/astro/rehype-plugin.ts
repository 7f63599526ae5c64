import { type Host, replaceCode, Source } from '@fencelight/adapters/rehype/plugin';
import type { Root } from 'hast';
import type { VFile } from 'vfile';
import { Page, type Project } from './page.js';

/** Differs from `fencelight/rehype` in where diagnostics go: to the project's printer, and not onto the file. */
export function rehypePlugin(project: Project): () => (tree: Root, file: VFile) => undefined {
  return function (this: Host | undefined) {
    return (tree, file) => {
      const page = new Page(project, file.path, String(file), new Source(file, tree, this));
      replaceCode(
        tree,
        (element, list) => page.highlight(element, list),
        (nodes) => page.groupsAmong(nodes),
      );
    };
  };
}
