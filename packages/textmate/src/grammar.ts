import { OptionError, quote } from '@fencelight/core';
import { isPath, readJsonFile, toPath, unwrapModule } from './json-file.js';

/** The contents of a .tmLanguage.json file, with the fields that Shiki adds to it. */
export interface TextMateGrammar {
  readonly scopeName: string;
  readonly patterns?: readonly unknown[];
  readonly name?: string;
  readonly displayName?: string;
  readonly aliases?: readonly string[];
  readonly fileTypes?: readonly string[];
  /** The scopes of the grammars that this one adds its rules to. */
  readonly injectTo?: readonly string[];
  /** Shiki's names for languages that may be embedded in this one. */
  readonly embeddedLangsLazy?: readonly string[];
}

function checked(value: unknown, what: string): TextMateGrammar {
  const grammar = value as TextMateGrammar | undefined;
  if (typeof grammar?.scopeName !== 'string' || !Array.isArray(grammar.patterns)) {
    throw new OptionError(`${what} is no TextMate grammar, which has a "scopeName" and a list of "patterns".`);
  }
  for (const field of ['aliases', 'fileTypes', 'injectTo'] as const) {
    const list = grammar[field] ?? [];
    if (Array.isArray(list) && list.every((item) => typeof item === 'string')) continue;
    throw new OptionError(`In the grammar ${quote(grammar.scopeName)}, "${field}" must be a list of strings.`);
  }
  return grammar;
}

/** An item of the `grammars` option. A Shiki language is a list: the grammars that it embeds, and itself. */
export function readGrammars(given: unknown): TextMateGrammar[] {
  if (isPath(given)) return [checked(readJsonFile('grammar', toPath(given)), `The file ${toPath(given)}`)];
  return [unwrapModule(given)].flat().map((each) => checked(each, 'An item of "grammars"'));
}

/** The names that the grammar gives itself. Without any, `source.recipe` is `recipe`. */
export function namesOf({ name, aliases = [], scopeName }: TextMateGrammar): string[] {
  const own = typeof name === 'string' && name.trim() !== '' ? name : scopeName.replace(/^(?:source|text)\./, '');
  return [...new Set([own, ...aliases].map((each) => each.trim().toLowerCase().replace(/\s+/g, '-')))];
}

/** The other grammars that one includes, as `source.js` or `source.js#expression`. */
export function includedScopes(grammar: TextMateGrammar): string[] {
  return [...JSON.stringify(grammar).matchAll(/"include":"([^"#$]+)/g)].map(([, scope]) => scope);
}
