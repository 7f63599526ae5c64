import { dirname, resolve } from 'node:path';
import { fullKit } from '@fencelight/api/kits/full';
import { didYouMean, isKnownEncoding, OptionError, quote } from '@fencelight/core';
import type { Plugin, SourceFence } from '@fencelight/fence';
import { checkSize, toText } from '../text.js';
import { fileAttribute, type Reference, SNIPPET, snippet } from './references.js';
import { Root } from './root.js';

/** The options of `fileImports`: where documents may read, and how. */
export interface FileImportOptions {
  /** The folder that documents may read from. Every file in it can be shown. */
  readonly root: string | URL;
  /** Of the files, unless a fence says `encoding=`. Default: `'guess'`. */
  readonly encoding?: string;
  /** Also read MkDocs' `--8<-- "a.py"` inside a fence, relative to `root`. Default: `false`. */
  readonly snippets?: boolean;
}

const OPTIONS = ['root', 'encoding', 'snippets'];
const FROM_ROOT = /^<rootDir>[/\\]/;
const NAMES_NO_LANGUAGE = /^[\w-]+\s*=/;

/** Gives a fence's way to read a reference: its lines, or undefined once the reason why not is reported. */
function reader(fence: SourceFence, root: Root, siteEncoding: string) {
  const encoding = fence.attribute('encoding') || siteEncoding;
  let total = 0;
  return ({ written, path, select }: Reference, folder: string): string[] | undefined => {
    try {
      if (!isKnownEncoding(encoding)) throw new Error(`No encoding is named ${quote(encoding)}.`);
      checkSize(total);
      const file = resolve(FROM_ROOT.test(path) ? root.path : folder, path.replace(FROM_ROOT, ''));
      const bytes = root.read(file, (watched) => fence.page.dependsOn(watched));
      total += bytes.length;
      const { text, doubt } = toText(bytes, encoding);
      const lines = select(text === '' ? [] : text.replace(/\n$/, '').split('\n'));
      if (doubt) fence.report('import-encoding', `${quote(written)}: ${doubt}. Name its encoding with encoding=NAME.`);
      return lines;
    } catch (error) {
      fence.report('bad-import', `Cannot import ${quote(written)}. ${(error as Error).message}`);
      return undefined;
    }
  };
}

/** A plugin that fills a fence from a file: `file=./a.py`, `file=./a.py#L3-L6` or `file=./a.py#regionName`. */
export function fileImports(options: FileImportOptions): Plugin {
  const root = new Root(options?.root);
  const { encoding = 'guess', snippets = false } = options;
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown) throw new OptionError(`fileImports has no option ${quote(unknown)}.${didYouMean(unknown, OPTIONS)}`);
  if (!isKnownEncoding(encoding)) throw new OptionError(`fileImports knows no encoding ${quote(encoding)}.`);

  function importFile(fence: SourceFence, reference: Reference): void {
    const { path } = fence.page;
    const lines = reader(fence, root, encoding)(reference, path ? dirname(path) : root.path);
    if (!lines) return;
    fence.code = lines.map((line) => `${line}\n`).join('');
    const [lexer] = NAMES_NO_LANGUAGE.test(fence.info) ? fullKit.registry.allForFilename(reference.path) : [];
    if (lexer) fence.info = `${lexer.aliases[0]} ${fence.info}`;
  }

  function importSnippets(fence: SourceFence): void {
    const read = reader(fence, root, encoding);
    fence.code = fence.code.replace(SNIPPET, (line, indent, escaped, written) => {
      if (escaped) return line.replace(';', '');
      const lines = read(snippet(written), root.path);
      return lines?.map((each) => each && indent + each).join('\n') ?? line;
    });
  }

  return {
    name: 'file-imports',
    source(fence) {
      const reference = fileAttribute(fence);
      if (reference) importFile(fence, reference);
      else if (snippets && fence.code.includes('8<')) importSnippets(fence);
    },
  };
}
