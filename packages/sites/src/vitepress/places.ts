// markdown-it sees a page without its front matter and with its includes filled in, so its lines are not the file's.
import { relative } from 'node:path';
import { makePage, type Place, type Page as PluginPage } from '@fencelight/fence';
import { type DiagnosticPrinter, type Origin, Origins } from '../integration/index.js';

/** What VitePress tells markdown-it of a page. */
export interface Page {
  /** The file, even where the page's route is rewritten or dynamic. */
  readonly realPath: string;
  readonly includes: readonly string[];
  /** The Markdown that is parsed. */
  readonly content: string;
}

export const isPage = (env: Partial<Page>): env is Page => env.realPath !== undefined && env.includes !== undefined;

/** VitePress renders a page again when one of its `includes` changes. */
export const pageOf = (env: Partial<Page> & { path?: string }): PluginPage =>
  makePage(env.realPath ?? env.path, { dependencies: env.includes });

/** Makes something of a page's content once, and not for each of its fences. */
function oncePerPage<Given extends Partial<Page>, Made>(make: (page: Given) => Made): (page: Given) => Made {
  const made = new WeakMap<Given, { content?: string; value: Made }>();
  return (page) => {
    const known = made.get(page);
    const value = known && known.content === page.content ? known.value : make(page);
    made.set(page, { content: page.content, value });
    return value;
  };
}

export const linesOf = oncePerPage(({ content = '' }: Partial<Page>) => content.split(/\r\n?|\n/));
const originsOf = oncePerPage(({ content, realPath, includes }: Page) => new Origins(content, [realPath, ...includes]));

/** Where the author wrote a fence that markdown-it found at `parsed`. */
export function placeInPage(page: Page, parsed: Place, printer: DiagnosticPrinter): Place {
  const locate = (): Origin => originsOf(page).find(parsed.locate());
  return {
    ...parsed,
    locate,
    report(diagnostic, strict) {
      const { file, source } = locate();
      printer.place(relative('', file), locate, source).report?.(diagnostic, strict);
    },
  };
}
