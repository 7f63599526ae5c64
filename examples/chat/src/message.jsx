import { python, shellSession, typescript } from 'fencelight/languages';
import { CodeBlock } from 'fencelight/react/core';
import { marked } from 'marked';
import { memo } from 'react';
import Markdown from 'react-markdown';

const settings = { languages: [python, shellSession, typescript] };
const Prose = memo(Markdown);
const Code = memo(CodeBlock);

/** react-markdown would parse a long fence again for each piece, so marked's quick lexer finds the blocks first. */
export function Message({ text, streaming }) {
  const blocks = marked.lexer(text);
  return blocks.map(({ type, raw, text: code, lang }, place) =>
    type === 'code' ? (
      <Code key={place} code={code} language={lang} settings={settings} streaming={streaming && place === blocks.length - 1} />
    ) : (
      <Prose key={place}>{raw}</Prose>
    ),
  );
}
