import { Editor } from '@tiptap/core';
import CodeBlockLowlight from '@tiptap/extension-code-block-lowlight';
import Document from '@tiptap/extension-document';
import Paragraph from '@tiptap/extension-paragraph';
import Text from '@tiptap/extension-text';
import lowlight from 'fencelight/lowlight';

const codeBlock = CodeBlockLowlight.configure({ lowlight, HTMLAttributes: { class: 'highlight' } });
new Editor({ element: document.getElementById('root'), extensions: [Document, Paragraph, Text, codeBlock] });
