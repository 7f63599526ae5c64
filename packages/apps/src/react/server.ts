// What a server component gets for index.ts. Only the copy button is sent to the browser.
import { fullKit } from '@fencelight/api/kits/full';
import { Highlighter } from '@fencelight/fence';
import { withoutHalfTyped } from '../growing/half-typed.js';
import { GrowingTree } from '../growing/tree.js';
import { bySettings, placeOf } from './by-settings.js';
import { codeBlock, pre, type View } from './components.js';
import { blockElement } from './elements.js';

const highlighterFor = bySettings((settings) => new Highlighter(fullKit, settings));

const Block: View = ({ fence, excluded }) => {
  const { code, info, settings, streaming = false } = fence;
  const highlighter = highlighterFor(settings);
  const { tree, problems } = new GrowingTree(highlighter).draw(
    streaming ? withoutHalfTyped(code, true) : code,
    info,
    false,
  );
  if (!streaming) for (const problem of problems) highlighter.report(problem, placeOf(settings));
  return tree ? blockElement(tree, fence) : excluded;
};

export const CodeBlock = codeBlock(Block);
export const Pre = pre(Block);
