import type { IGrammar, IRawGrammar, RegistryOptions } from '@shikijs/core/textmate';
import type { Bundle } from './collections.js';
import { includedScopes, type TextMateGrammar } from './grammar.js';
import type { Peers } from './peers.js';

/** Every grammar that a bundle may call on, by scope. The user's own come before the packages'. */
function gather(bundle: Bundle, own: readonly TextMateGrammar[], peers: Peers): Map<string, TextMateGrammar> {
  const scopes = new Map<string, TextMateGrammar>();
  const add = (grammars: Bundle): void => {
    for (const grammar of grammars) if (!scopes.has(grammar.scopeName)) scopes.set(grammar.scopeName, grammar);
  };
  const main = bundle[bundle.length - 1];
  add([main, ...own, ...bundle]);
  if (own.includes(main)) {
    for (const scope of new Set(own.flatMap(includedScopes))) {
      for (const collection of [peers.shiki, peers.starryNight]) {
        if (collection && !scopes.has(scope)) add(collection.byScope(scope));
      }
    }
  }
  for (const name of [...scopes.values()].flatMap((grammar) => grammar.embeddedLangsLazy ?? [])) {
    add(peers.shiki.byName(name));
  }
  return scopes;
}

/** Each language gets a registry of its own, so that its tokens never depend on what was loaded before it. */
export function compileGrammar(bundle: Bundle, own: readonly TextMateGrammar[], peers: Peers): IGrammar {
  const main = bundle[bundle.length - 1];
  const scopes = gather(bundle, own, peers);
  // Users can mend a bad pattern of their own, so they hear of it.
  const engine = peers.engine(!own.includes(main));
  const onigLib = { createOnigScanner: engine.createScanner, createOnigString: engine.createString };
  const registry = new peers.textMate.Registry({
    onigLib: onigLib as RegistryOptions['onigLib'],
    loadGrammar: (scope) => scopes.get(scope) as IRawGrammar | undefined,
    getInjections: (scope) =>
      [...scopes.values()]
        .filter(({ injectTo }) => injectTo?.some((target) => `${scope}.`.startsWith(`${target}.`)))
        .map(({ scopeName }) => scopeName),
  });
  return registry.loadGrammar(main.scopeName) as IGrammar;
}
