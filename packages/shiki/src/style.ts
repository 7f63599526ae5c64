/** Fits Twoslash's own style-rich.css to a block, in whatever theme it has. */
export const css = `
.highlight pre.twoslash {
  --twoslash-popup-bg: Canvas;
  --twoslash-popup-color: CanvasText;
  --twoslash-docs-color: color-mix(in srgb, CanvasText 75%, Canvas);
  --twoslash-error-color: light-dark(#b42323, #ff8f87);
}
.highlight .twoslash .twoslash-popup-container {
  width: max-content;
  max-width: min(40em, 85vw);
  white-space: pre-wrap;
}
.highlight .twoslash .twoslash-meta-line {
  white-space: pre-wrap;
}
/* Until it is shown, a popup must not make the block scroll. */
.highlight .twoslash-hover:not(:hover, :focus-visible, .twoslash-query-persisted) > .twoslash-popup-container {
  display: none;
}
.highlight .twoslash .twoslash-hover:focus-visible > .twoslash-popup-container {
  opacity: 1;
}
/* A block scrolls, and so cuts off whatever is not fixed. */
@supports (anchor-name: --a) {
  .highlight .twoslash-hover:not(.twoslash-query-persisted):is(:hover, :focus-visible) {
    anchor-name: var(--fencelight-anchor);
    --fencelight-anchor: --fencelight-hover;
  }
  .highlight .twoslash-hover:not(.twoslash-query-persisted):focus-visible {
    --fencelight-anchor: --fencelight-focus;
  }
  .highlight .twoslash .twoslash-hover:not(.twoslash-query-persisted):is(:hover, :focus-visible) > .twoslash-popup-container {
    position: fixed;
    position-anchor: var(--fencelight-anchor);
    position-area: bottom span-right;
    position-try-fallbacks: flip-block, bottom span-all;
    transform: none;
  }
}
div.highlight[data-language] .twoslash .twoslash-popup-code :is(pre, pre > code) {
  width: auto;
  padding: 0;
  white-space: pre-wrap;
}
/* What is always shown takes room under its line, so that it hides no code, and none beside it. */
.highlight .twoslash :is(.twoslash-query-persisted, .twoslash-completion-cursor) {
  display: inline-flex;
  flex-direction: column-reverse;
  border: 0;
  vertical-align: top;
}
.highlight .twoslash .twoslash-query-persisted > .twoslash-popup-container,
.highlight .twoslash .twoslash-completion-cursor > .twoslash-completion-list {
  position: relative;
  inset: auto;
  margin: 0.4em -100vw 0.4em 0;
  transform: none;
}
.highlight .twoslash .twoslash-completion-cursor > .twoslash-completion-list {
  margin-top: 1lh;
}
`;
