import type { TokenType } from '@fencelight/core';
import { typeOfScope } from './scope-table.js';

/** Scopes that start afresh: code inside a string is not a string. */
const EMBEDDING = /^(?:source|text|meta\.(?:embedded|interpolation|template\.expression))(?:\.|$)/;
/** Quotes, sigils and the like, which are part of what they mark. */
const MARKER = /^punctuation\.(?:definition|support)\.(?!tag|template-expression|interpolation)/;
const MARKABLE = /^(?:String|Generic|Number|Keyword|Name\.|Comment)/;
/** What keeps its own type inside a string. */
const STANDS_OUT = /^(?:String|Name\.(?:Tag|Entity|Variable|Attribute))/;
/** In TextMate's vocabulary both `int` and `class` are a `storage.type`. */
const DECLARES =
  /^(?:class|const(?:ructor)?|data|def\w*|enum|extension|fn|func?|function|impl|import|interface|lambda|let|macro|module|namespace|object|package|proc(?:edure)?|protocol|record|struct|sub|trait|type(?:def|alias)?|union|va[lr]|[gs]et)$/i;

function numberType(word: string, scope: string): TokenType {
  if (/^[-+]?0x/i.test(word) || /\.hex/.test(scope)) return 'Number.Hex';
  if (/^[-+]?0b[01]/i.test(word) || /\.bin/.test(scope)) return 'Number.Bin';
  if (/^[-+]?0o[0-7]/i.test(word) || /\.oct/.test(scope)) return 'Number.Oct';
  if (/^[-+]?[\d_]*(?:\.|\de)/i.test(word) || /\.float/.test(scope)) return 'Number.Float';
  return /^[-+]?\d/.test(word) ? 'Number.Integer' : 'Number';
}

/** Grammars give one scope to things that the text tells apart. */
function refine(type: TokenType, scope: string, word: string): TokenType {
  const hasLetter = /\p{L}/u.test(word);
  if (type === 'Number') return numberType(word, scope);
  if (type === 'Operator' && hasLetter) return 'Operator.Word';
  if (type === 'Name' && /^[$@%]/.test(word)) return 'Name.Variable';
  if (type === 'Keyword.Declaration' && scope.startsWith('storage.type') && hasLetter && !DECLARES.test(word)) {
    return 'Keyword.Type';
  }
  if (/^Keyword(?:\.Declaration)?$/.test(type) && /^[()[\]{},;]+$/.test(word)) return 'Punctuation';
  if (/^Keyword(?:\.Declaration)?$/.test(type) && /^[-+*/%=<>!&|^~?:.]+$/.test(word)) return 'Operator';
  return type;
}

/**
 * The type of a token from its scopes, the outermost first, and its trimmed text.
 * Undefined for code that the grammar leaves unnamed.
 */
export function typeOfScopes(scopes: readonly string[], word: string): TokenType | undefined {
  // A comment stays whole, whatever is picked out inside it, so that notations find it.
  const comment = scopes.find((scope) => /^comment(?:\.|$)/.test(scope));
  if (comment) return typeOfScope(comment);

  const from = scopes.findLastIndex((scope) => EMBEDDING.test(scope));
  const named = scopes.slice(from + 1).flatMap((scope) => {
    const type = typeOfScope(scope);
    return type ? [{ scope, type }] : [];
  });
  let inner = named.pop();
  if (!inner)
    return scopes.findLast((scope) => /^(?:source|text)\b/.test(scope))?.startsWith('text') ? 'Text' : undefined;

  const outer = named.at(-1);
  if (outer && MARKER.test(inner.scope) && MARKABLE.test(outer.type)) inner = outer;
  const around = named.findLast(({ type }) => /^(?:String|Number|Generic\.Heading)/.test(type));
  if (around?.type.startsWith('String') && around.type !== 'String.Regex') {
    if (inner.type === 'Name') return 'Name.Variable';
    if (inner.type === 'String.Char') return 'String.Escape';
    if (!STANDS_OUT.test(inner.type)) inner = around;
  } else if (around) inner = around;
  return refine(inner.type, inner.scope, word);
}
