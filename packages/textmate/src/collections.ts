// The packages of grammars, behind one interface.
import { includedScopes, type TextMateGrammar } from './grammar.js';

/** The grammars that a language needs, itself last. Empty if there is no such language. */
export type Bundle = readonly TextMateGrammar[];

export interface Collection {
  byName(name: string): Bundle;
  byScope(scope: string): Bundle;
}

export const SHIKI = '@shikijs/langs';
export const STARRY_NIGHT = '@wooorm/starry-night';

export function shikiCollection(require: NodeJS.Require): Collection {
  const { languageNames, languageAliasNames = [] } = require(SHIKI);
  const names = new Set<string>([...languageNames, ...languageAliasNames]);
  // The name comes from a document, so only one on Shiki's own list may become part of a path.
  const byName = (name: string): Bundle => (names.has(name) ? require(`${SHIKI}/${name}`).default : []);
  return {
    byName,
    byScope(scope) {
      // A scope's parts mostly name its language, which spares a search through all the grammars.
      for (const name of [...scope.split('.').reverse(), ...names]) {
        const bundle = byName(name);
        if (bundle.at(-1)?.scopeName === scope) return bundle;
      }
      return [];
    },
  };
}

/** A grammar as starry-night exports it. */
interface StarryGrammar {
  readonly scopeName: string;
  readonly names: readonly string[];
  /** Each with its dot. */
  readonly extensions: readonly string[];
}

/** Its names are in no order, so the one that its scope has leads. */
function adopt(grammar: StarryGrammar): TextMateGrammar {
  const { scopeName, names, extensions } = grammar;
  const name = names.find((each) => each === scopeName.split('.').at(-1)) ?? names[0];
  return { ...grammar, name, aliases: names, fileTypes: extensions.map((each) => each.slice(1).toLowerCase()) };
}

/** The package has no list of names apart from its grammars, so the first question loads them all. */
export function starryNightCollection(require: NodeJS.Require): Collection {
  let loaded: Map<string, TextMateGrammar> | undefined;
  function scopes(): Map<string, TextMateGrammar> {
    loaded ??= new Map((require(STARRY_NIGHT).all as StarryGrammar[]).map((each) => [each.scopeName, adopt(each)]));
    return loaded;
  }

  const includes = new Map<TextMateGrammar, TextMateGrammar[]>();
  function includedBy(grammar: TextMateGrammar): TextMateGrammar[] {
    const found = includes.get(grammar) ?? includedScopes(grammar).flatMap((scope) => scopes().get(scope) ?? []);
    includes.set(grammar, found);
    return found;
  }

  function bundleOf(main: TextMateGrammar | undefined): Bundle {
    const needed = new Set(main ? [main] : []);
    // The loop also visits what it adds.
    for (const grammar of needed) for (const other of includedBy(grammar)) needed.add(other);
    return [...needed].reverse();
  }

  return {
    // As on GitHub, a file's ending names a language too.
    byName(name) {
      const all = [...scopes().values()];
      return bundleOf(
        all.find(({ aliases }) => aliases?.includes(name)) ?? all.find(({ fileTypes }) => fileTypes?.includes(name)),
      );
    },
    byScope: (scope) => bundleOf(scopes().get(scope)),
  };
}
