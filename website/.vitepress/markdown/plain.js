/** A heading's id as GitHub makes it, so that one link serves the file and the site. */
export const slugify = (text) =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** The pages are plain Markdown, where `{{ }}` in code is text and not Vue's. */
export function plainMarkdown(md) {
  const { code_inline: render } = md.renderer.rules;
  md.renderer.rules.code_inline = (...args) => render(...args).replace(/^<code(?! v-pre)/, '<code v-pre');
}
