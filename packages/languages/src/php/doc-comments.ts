import { otherwise, pop, push, type Rule, re, replace, type States } from '@fencelight/core';

export const docComment: Rule = [/\/\*\*(?=\s)/, 'String.Doc', push('docComment')];

const TYPED_TAG = /@(?:\w+-)?(?:extends|implements|mixin|param|property(?:-read|-write)?|return|throws|use|var)/;

/** Unlike Javadoc's heirs, PHPDoc writes a type bare, as in `@param array<int, User> $users`. */
export function docCommentStates(): States {
  const typeNames: Rule[] = [
    [/[A-Z\\][\w\\]*/, 'String.Doc.Class'],
    [/\$this\b|\w[\w-]*|[|&?:,'"[\]-]/, 'String.Doc.Type'],
  ];
  const nested: Rule = [/[<({]/, 'String.Doc.Type', push('docTypeArguments')];
  return {
    docComment: [
      [/\*\//, 'String.Doc', pop],
      [re`(?<![^\s*])${TYPED_TAG}(?=[ \t])`, 'String.Doc.Tag', push('docTag')],
      [/(?<![^\s*{])@[a-zA-Z][\w-]*/, 'String.Doc.Tag'],
      [/[^*@]+|[*@]/, 'String.Doc'],
    ],
    docTag: [[/[ \t]+/, 'String.Doc', replace('docType')]],
    docType: [...typeNames, nested, otherwise(pop)],
    // A type that is left open ends with its line.
    docTypeArguments: [
      [/[>)}]/, 'String.Doc.Type', pop],
      [/ +/, 'String.Doc.Type'],
      ...typeNames,
      nested,
      otherwise(pop),
    ],
  };
}
