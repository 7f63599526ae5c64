import { existsSync, statSync } from 'node:fs';
import { dirname, extname, join, relative, resolve } from 'node:path';
import rehypeFencelight from '@fencelight/adapters/rehype/index';
import type { Highlighter } from '@fencelight/fence';
import rehypeStringify from 'rehype-stringify';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { readText } from '../io/input.js';
import { count, Failure, report, say, warn } from '../io/messages.js';
import { refuseToOverwrite, writeText } from '../io/output.js';
import { withProgress } from '../io/progress.js';
import { anchorHeadings, describePage, showHtmlAsText } from '../page/content.js';
import { isInside, relink, type Site } from '../page/links.js';
import { type Look, loadLook, pageHtml } from '../page/template.js';
import { findFiles } from './files.js';
import { parseMarkdown } from './parse.js';
import { findProblems, formatProblem, type Problem } from './problems.js';
import { encodingOf, loadHighlighter, type SettingsFlags } from './settings.js';

interface RenderFlags extends SettingsFlags {
  readonly outDir: string;
  readonly out?: string;
  readonly theme?: string;
  readonly darkTheme?: string;
  readonly inlineCode: boolean;
  readonly html: boolean;
}

/** The deepest folder that holds all that was named. The pages keep their places below it. */
function commonFolder(paths: readonly string[]): string {
  const folders = paths.map((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ? resolve(path) : dirname(resolve(path)),
  );
  let common = folders[0];
  while (common !== dirname(common) && !folders.every((folder) => isInside(common, folder))) common = dirname(common);
  return common;
}

function placePages(files: readonly string[], root: string, { out, outDir }: RenderFlags): string[] {
  if (out !== undefined && files.length > 1) {
    throw Failure.ofUsage(`--out takes one page, and there are ${files.length}. Use --out-dir.`);
  }
  const sources = new Map<string, string>();
  for (const file of files) {
    const name = file === '-' ? 'index' : relative(root, file);
    const page = out ?? join(outDir, `${name.slice(0, name.length - extname(name).length)}.html`);
    if (sources.has(page)) throw new Failure(`${sources.get(page)} and ${file} would both become ${page}. Rename one.`);
    sources.set(page, file);
  }
  return [...sources.keys()];
}

/** Gives a function from a file to its problems and its page. Under `strict`, a file with a problem has no page. */
function pageMaker(highlighter: Highlighter, site: Site, look: Look, html: boolean) {
  const processor = unified()
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(html ? [] : [() => showHtmlAsText])
    .use(rehypeFencelight, { ...highlighter.settings, strict: false, onDiagnostic: undefined })
    .use(() => anchorHeadings)
    .use(rehypeStringify, { allowDangerousHtml: true });
  return async (file: string, encoding?: string): Promise<{ problems: Problem[]; page?: string }> => {
    const source = await readText(file, encoding);
    const markdown = parseMarkdown(source, file);
    const { problems } = findProblems(markdown, source, file, highlighter);
    if (highlighter.settings.strict && problems.length > 0) return { problems };
    const tree = await processor.run(markdown, file === '-' ? {} : { path: file });
    relink(tree, file, site);
    const about = describePage(markdown, tree, file);
    return { problems, page: pageHtml(processor.stringify(tree), about, look, html) };
  };
}

export async function render(paths: readonly string[], flags: RenderFlags): Promise<void> {
  const highlighter = await loadHighlighter(flags, { inlineCode: true }, flags.inlineCode ? {} : { inlineCode: false });
  const look = await loadLook(flags.theme, flags.darkTheme, highlighter.plugins);
  const encoding = encodingOf(flags);
  const { files, failures } = findFiles(paths, ['.md', '.markdown']);
  failures.forEach(report);
  if (files.length === 0) return;
  const root = commonFolder(paths.filter((path) => path === '-' || existsSync(path)));
  const targets = placePages(files, root, flags);
  refuseToOverwrite(
    [...files, flags.settings, flags.theme, flags.darkTheme].flatMap((path) => path ?? []),
    targets,
  );
  const pages = new Map(files.map((file, i) => [resolve(file), resolve(targets[i])]));
  const makePage = pageMaker(highlighter, { root, pages }, look, flags.html);
  for (const [index, file] of files.entries()) {
    try {
      const { problems, page } = await withProgress(index, files, () => makePage(file, encoding));
      for (const problem of problems) warn(formatProblem(problem));
      if (page === undefined)
        throw new Failure(`${file}: No page is written, for ${count(problems.length, 'problem')}.`);
      writeText(targets[index], page);
      if (targets[index] !== '-') say(targets[index]);
    } catch (error) {
      report(error instanceof Failure ? error : Failure.ofFile(file, error));
    }
  }
}
