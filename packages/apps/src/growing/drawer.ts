import { forgetText } from '@fencelight/core';
import type { Planner } from '@fencelight/fence';
import type { Problem } from '@fencelight/fence/diagnostic';
import { HastSink } from '@fencelight/fence/render/hast-sink';
import { writeBlock } from '@fencelight/fence/render/write';
import type { Element } from 'hast';

export interface Drawn {
  /** Undefined if the language is excluded. */
  readonly tree: Element | undefined;
  /** Not yet reported, since more code may put them right. */
  readonly problems: readonly Problem[];
}

/** Gives the trees of one fence, as its code changes. */
export interface Drawer {
  readonly planner: Planner;
  draw(code: string, info: string, isGrowing: boolean): Drawn;
}

/** The least that draws a block: from its start each time, and with only what a planner does. */
export const simpleDrawer = (planner: Planner): Drawer => ({
  planner,
  draw(code, info) {
    try {
      const [body, plan] = planner.read(code, info);
      if (!plan.lexer) return { tree: undefined, problems: [] };
      const block = planner.lex(body, plan);
      const sink = new HastSink();
      writeBlock(sink, block, planner.settings.blockAttributes ?? false);
      block.lexed.tokens.release();
      return { tree: sink.root, problems: block.problem ? [block.problem] : [] };
    } finally {
      forgetText();
    }
  },
});
