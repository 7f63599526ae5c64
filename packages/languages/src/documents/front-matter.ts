import { groups, type Lexer, type Rule, re, using } from '@fencelight/core';
import { toml } from '../config/toml.js';
import { yaml } from '../config/yaml.js';
import { startOfInput } from '../shared/patterns.js';

/** Settings at the very start of a page: YAML between lines of `---`, or TOML between lines of `+++`. */
export function frontMatter(): Rule[] {
  // A blank line after the dashes makes them a rule across the page.
  const between = (marker: RegExp, lexer: Lexer): Rule => [
    re`${startOfInput}(${marker})[ \t]*\n((?:[^\n][^]*?)??)^(${marker})[ \t]*$`,
    groups('Comment.Preproc', using(lexer), 'Comment.Preproc'),
  ];
  return [between(/---/, yaml), between(/\+\+\+/, toml)];
}
