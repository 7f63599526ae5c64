import { defineLexer, re } from '@fencelight/core';
import { name, typeOptions, vocabulary } from './c-family.js';
import { analyseObjectiveCpp } from './clues.js';
import { CPP_WORDS, cppStates } from './cpp.js';
import { frameworkParameters, OBJECTIVE_WORDS, objectiveParts } from './objective-c.js';

export const objectiveCpp = defineLexer({
  name: 'Objective-C++',
  aliases: ['objective-c++', 'objectivec++', 'obj-c++', 'objc++', 'objective-cpp', 'objcpp', 'mm'],
  filenames: ['*.mm'],
  aliasFilenames: ['*.hh'],
  mimetypes: ['text/x-objective-c++'],
  options: typeOptions,
  analyse: analyseObjectiveCpp,
  states: (options) => {
    const table = vocabulary(options, CPP_WORDS, OBJECTIVE_WORDS);
    const { rules, states } = objectiveParts(table);
    return {
      ...cppStates(
        table,
        [
          // These end in a colon, and are no part of a selector.
          [/(?:private|protected|public)(?=:\s)/, 'Keyword.Storage'],
          // A receiver and its message would pass for a type and a name.
          [/(?<=\[)(?:self|super)(?= )/, 'Name.Builtin'],
          [re`(?<=\[)(?=[a-z_])${name}(?= \w+[:\]])`, 'Name'],
          ...rules,
        ],
        frameworkParameters(),
      ),
      ...states,
    };
  },
});
