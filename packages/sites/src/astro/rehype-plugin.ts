import { type Host, replaceCode, Source } from '@fencelight/adapters/rehype/plugin';
import { shielded } from '@fencelight/adapters/shield';
import type { Root } from 'hast';
import type { VFile } from 'vfile';
import { Page, type Project } from './page.js';

export function highlightPage(project: Project, tree: Root, file: VFile, host?: Host): undefined {
  const page = new Page(project, file.path, String(file), new Source(file, tree, host));
  replaceCode(
    tree,
    (element, list) => page.highlight(element, list),
    (nodes) => page.groupsAmong(nodes),
  );
}

/** Differs from `fencelight/rehype` in where diagnostics go: to the project's printer, and not onto the file. */
export function rehypePlugin(project: Project, onAttach: (processor: unknown) => void): () => unknown {
  return function (this: Host | undefined) {
    onAttach(this);
    return shielded<Root>(this, (tree, file) => highlightPage(project, tree, file, this));
  };
}
