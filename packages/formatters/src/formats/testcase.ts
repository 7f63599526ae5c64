import { defineFormat } from '../formatter.js';
import { pythonLiteral } from '../shared/python.js';
import { longName } from '../shared/text.js';

const literal = (text: string): string => pythonLiteral(text, /\\|(?! )[\p{C}\p{Z}]/gu);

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
