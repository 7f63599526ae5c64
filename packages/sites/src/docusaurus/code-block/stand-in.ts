// The code of a <CodeBlock> is often known only as it renders, so the highlighter goes into the page. To be there at
// once, and only where it is used, it takes the place of `@theme/CodeBlock` in each module that imports that.
import { existsSync, readFileSync } from 'node:fs';
import { fullKit } from '@fencelight/api/kits/full';
import { Highlighter, type Settings } from '@fencelight/fence';
import * as languages from '@fencelight/languages';
import { fromDist } from '../dist.js';
import type { DocusaurusSite } from '../site.js';

/** These get only the fences that are left to Docusaurus, and are in every page; or they are parts of its block. */
const HOSTS_OWN = /[\\/]theme[\\/](?:MDXComponents[\\/](?:Code|Pre)|CodeBlock|Playground)(?:[\\/]|\.\w+$)/;
/** The languages that Docusaurus highlights without being told to. */
const PRISM_HAS = 'html xml css js jsx ts tsx json yaml markdown graphql python go rust c cpp swift kotlin objc sql';
const IMPORT = /import\s+(\w+)\s+from\s+['"]@theme\/CodeBlock['"]/;

/** A module's opening tags of the component. Undefined where they do not tell its languages. */
function tagsIn(source: string): string[] | undefined {
  const name = IMPORT.exec(source)?.[1];
  const code = source.replace(IMPORT, '');
  const isPassedOn = new RegExp(`(?:[{,:=(]|default)\\s*${name}\\s*(?:[,;})]|$)`).test(code);
  const isComputed = /\b(?:language|className)=\{|\{\s*\.\.\./;
  const tags = code.match(new RegExp(`<${name}\\b(?:"[^"]*"|'[^']*'|=>|[^>])*`, 'g'));
  if (!name || isPassedOn || tags?.some((tag) => isComputed.test(tag))) return undefined;
  return tags ?? [];
}

/** The settings that can be written into a page. What names a lexer of the site's own cannot. */
function portable(settings: Settings): Settings {
  const { languages, plugins, inlineStyles, guess, strict, aliases = {}, lexerOptions = {}, ...plain } = settings;
  const works = (some: Settings): boolean => {
    try {
      return Boolean(new Highlighter(fullKit, some));
    } catch {
      return false;
    }
  };
  const keptAliases = Object.fromEntries(Object.entries(aliases).filter(([k, v]) => works({ aliases: { [k]: v } })));
  const has = (some: Settings): boolean => works({ aliases: keptAliases, ...some });
  return {
    ...plain,
    aliases: keptAliases,
    lexerOptions: Object.fromEntries(
      Object.entries(lexerOptions).filter(([k, v]) => has({ lexerOptions: { [k]: v } })),
    ),
    defaultLanguage: has({ defaultLanguage: plain.defaultLanguage }) ? plain.defaultLanguage : undefined,
  };
}

const wordsOf = (...values: unknown[]): string[] =>
  JSON.stringify(values)
    .toLowerCase()
    .match(/[\w+#.-]+/g) ?? [];

/** The names in `fencelight/languages` of the lexers that some words name. */
function exportsFor(words: readonly string[]): string[] {
  const names = new Set(words.map((word) => fullKit.registry.findByName(word)?.name));
  return Object.entries(languages).flatMap(([key, lexer]) => (names.has(lexer.name) ? key : []));
}

/** The module that `issuer` gets for `@theme/CodeBlock`, as a URL. Undefined if it is to get Docusaurus's own. */
export function standIn(issuer: string | undefined, site: DocusaurusSite): string | undefined {
  if (!issuer || HOSTS_OWN.test(issuer) || !existsSync(issuer)) return undefined;
  const source = readFileSync(issuer, 'utf8');
  const tags = tagsIn(source);
  const written = [...(tags?.join() ?? source).matchAll(/\blanguage(?:-|=["'])([^"'\s]+)/g)].map(([, info]) => info);
  const { aliases = {}, ...plain } = portable(site.highlighter.settings);
  const wanted = wordsOf(written, plain.defaultLanguage, tags ? [] : [PRISM_HAS, site.prism.additionalLanguages]);
  // An alias brings its language, so those that nothing names stay behind.
  const named = wordsOf(wanted, plain.lexerOptions, tags ? [] : aliases);
  const used = Object.entries(aliases).filter(([name]) => named.includes(name.toLowerCase()));
  const settings = { ...plain, aliases: Object.fromEntries(used) };
  const lexers = exportsFor(wordsOf(named, used));
  const code = `import * as React from 'react';
import Host from '@theme/CodeBlock';
import { ${lexers} } from ${JSON.stringify(fromDist('languages.js'))};
import { codeBlock } from ${JSON.stringify(fromDist('docusaurus-code-block.js'))};
export default codeBlock(React, Host, [${lexers}], ${JSON.stringify(settings)}, ${JSON.stringify(site.features)});`;
  return `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
}
