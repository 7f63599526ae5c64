import { python, shellSession, typescript } from 'fencelight/languages';
import { CodeBlock } from 'fencelight/react/core';
import { marked } from 'marked';
import { memo } from 'react';
import Markdown from 'react-markdown';

const settings = { languages: [python, shellSession, typescript] };
// Room for four digits from the start, so that the code does not move at line 1,000.
const style = { '--fencelight-digits': 4 };
const Prose = memo(Markdown);
const Code = memo(CodeBlock);

/** react-markdown would parse a long fence again for each piece, so marked's quick lexer finds the blocks first. */
export function Message({ text, streaming }) {
  const blocks = marked.lexer(text);
  return blocks.map(({ type, raw, text: code, lang }, place) =>
    type === 'code' ? (
      <Code
        key={place}
        code={code}
        language={lang}
        settings={settings}
        customStyle={style}
        streaming={streaming && place === blocks.length - 1}
      />
    ) : (
      <Prose key={place}>{raw}</Prose>
    ),
  );
}
