import { groups, type Lexer, type States, using } from '@fencelight/core';
import { json } from '../data/json.js';
import { css } from '../web/css.js';
import { less } from '../web/less.js';
import { markupStates } from '../web/markup.js';
import { sass } from '../web/sass.js';
import { scss } from '../web/scss.js';
import { stylus } from '../web/stylus.js';
import { tsx } from '../web/tsx.js';
import { typescript } from '../web/typescript.js';

/** The markup of a component, whose `script` and `style` blocks name their language in `lang`. */
export function componentStates(script: Lexer, typedScript: Lexer): States {
  const markup = markupStates({
    script: [script, [/ts|(?:text\/)?typescript/, typedScript], [/tsx/, tsx], [/[\w/+.-]*json5?|importmap/, json]],
    style: [
      css,
      [/(?:text\/)?scss/, scss],
      [/(?:text\/)?sass/, sass],
      [/(?:text\/)?styl(?:us)?/, stylus],
      [/less/, less],
    ],
  });
  const typeParameters = groups(
    'Name.Attribute',
    'Operator.Tag',
    'String',
    using(typescript, 'typeArguments'),
    'String',
  );
  return {
    ...markup,
    tag: [[/(?<=[</])[A-Z][\w.]*(?![^\s/>])/, 'Name.Tag.Component'], ...markup.tag],
    attributes: [[/(generics?)(=)(")([^"]*)("?)/, typeParameters], ...markup.attributes],
  };
}
