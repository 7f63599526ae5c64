import type MarkdownItClass from 'markdown-it';

export type MarkdownIt = InstanceType<typeof MarkdownItClass>;
export type Token = ReturnType<MarkdownIt['parse']>[number];
export type Rule = NonNullable<MarkdownIt['renderer']['rules'][string]>;
