import { unicodeRegExp } from '@fencelight/core';
import { defineFormat } from '../formatter.js';
import { pythonLiteral } from '../shared/python.js';
import { longName } from '../shared/text.js';

const UNPRINTABLE = unicodeRegExp(String.raw`\\|(?! )[\p{C}\p{Z}]`, 'g');

const literal = (text: string): string => pythonLiteral(text, UNPRINTABLE());

/** A test in Python, in the shape of Pygments' own. */
export const testcase = /* @__PURE__ */ defineFormat({
  name: 'Testcase',
  aliases: ['testcase'],
  prepare: () => (given) => {
    const tokens = [...given];
    const rows = tokens.map(({ type, value }) => `            (Token.${longName(type)}, ${literal(value)}),\n`);
    return `    def testNeedsName(lexer):
        fragment = ${literal(tokens.map(({ value }) => value).join(''))}
        tokens = [
${rows.join('')}        ]
        assert list(lexer.get_tokens(fragment)) == tokens
`;
  },
});
