// Which rules make a page's tokens look as a theme says. All rules weigh the same, so the later one wins.
import { FINER_TYPES, STANDARD_TYPES, tokenClass } from '@fencelight/core';
import { styleToCss, type Theme } from './theme.js';

export interface TokenRule {
  /** The token class that it selects. */
  readonly name: string;
  /** The language whose blocks it is for; empty for all. */
  readonly language: string;
  readonly declarations: readonly string[];
}

/** What undoes each declaration of a token. */
const RESETS = [
  'color: inherit',
  'background-color: transparent',
  'border: 0',
  'font-weight: inherit',
  'font-style: inherit',
  'text-decoration: none',
];

const property = (declaration: string): string => declaration.slice(0, declaration.indexOf(':'));

/** The rules so far, and what they leave a token with. */
class Cascade {
  private readonly rules = new Map<string, (TokenRule & { place: number })[]>();
  private size = 0;

  add(rule: TokenRule): void {
    const key = `${rule.name} ${rule.language}`;
    this.rules.set(key, [...(this.rules.get(key) ?? []), { ...rule, place: this.size++ }]);
  }

  hasRuleFor(classes: readonly string[], language: string): boolean {
    return classes.some((name) => this.rules.has(`${name} ${language}`));
  }

  declarationsOf(classes: readonly string[], language: string): string[] {
    const keys = classes.flatMap((name) => (language ? [`${name} `, `${name} ${language}`] : [`${name} `]));
    const rules = keys.flatMap((key) => this.rules.get(key) ?? []).sort((a, b) => a.place - b.place);
    const winners = new Map(rules.flatMap((rule) => rule.declarations.map((each) => [property(each), each])));
    return [...winners.values()].filter((declaration) => !RESETS.includes(declaration));
  }
}

/** Four layers of rules: for standard types, for finer ones, and for each of those in single languages. */
export type Layers = TokenRule[][];

/** The rules of each theme, to be written in this order. A later theme undoes all that the earlier ones set. */
export function tokenRules(themes: readonly Theme[]): Layers[] {
  const cascade = new Cascade();
  const standard = Object.keys(STANDARD_TYPES).filter(tokenClass);
  const finer = [...FINER_TYPES.keys()].filter((type) => !Object.hasOwn(STANDARD_TYPES, type));
  const languages = new Set<string>();

  function rule(theme: Theme, type: string, language: string, whole: boolean): TokenRule[] {
    const classes = tokenClass(type).split(' ');
    // Most tokens look the same in every language, and the general rules have seen to those.
    if (language && !cascade.hasRuleFor(classes, language) && theme.css(type, language) === theme.css(type)) return [];
    const has = cascade.declarationsOf(classes, language);
    const wanted = styleToCss(theme.style(type, language));
    const surplus = has.map(property).filter((name) => !wanted.map(property).includes(name));
    const declarations = [
      ...wanted.filter((declaration) => whole || !has.includes(declaration)),
      ...RESETS.filter((reset) => surplus.includes(property(reset))),
    ];
    if (declarations.length === 0) return [];
    const made = { name: classes[classes.length - 1], language, declarations };
    cascade.add(made);
    return [made];
  }

  return themes.map((theme) => {
    for (const language of Object.keys(theme.definition.languages ?? {})) languages.add(language);
    const layer = (types: string[], among: Iterable<string>, whole = false): TokenRule[] =>
      [...among].flatMap((language) => types.flatMap((type) => rule(theme, type, language, whole)));
    return [layer(standard, [''], true), layer(finer, ['']), layer(standard, languages), layer(finer, languages)];
  });
}
