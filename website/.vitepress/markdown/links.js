import { dirname, relative, resolve, sep } from 'node:path';
import { root, routeOf } from '../routes.js';

const RELATIVE = /^(?![a-z]+:|\/)([^#]+)(#.*)?$/i;

/** Links are written from file to file. One to a page gets its route, and one to any other file names that file. */
export function links(md) {
  md.core.ruler.push('links', ({ tokens, env }) => {
    const page = env.realPath ?? env.path;
    for (const { children } of tokens) {
      for (const [index, open] of (children ?? []).entries()) {
        const [, path, hash = ''] = (open.type === 'link_open' && RELATIVE.exec(open.attrGet('href'))) || [];
        if (!path || !page) continue;
        const file = relative(root, resolve(dirname(page), path)).replaceAll(sep, '/');
        const route = routeOf(file);
        if (route) {
          open.attrSet('href', `/${route}${hash}`);
          continue;
        }
        const close = children.slice(index).find(({ type }) => type === 'link_close');
        const attrs = Object.entries({ class: 'repository-file', title: `${file}, in the repository` });
        Object.assign(open, { type: 'file_open', tag: 'span', attrs });
        Object.assign(close, { type: 'file_close', tag: 'span' });
      }
    }
  });
}
