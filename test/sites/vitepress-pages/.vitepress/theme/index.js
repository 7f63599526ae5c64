import Twoslash from '@shikijs/vitepress-twoslash/client';
import Theme from 'vitepress/theme';
import '@shikijs/vitepress-twoslash/style.css';
import 'virtual:group-icons.css';
import './own.css';

export default { extends: Theme, enhanceApp: ({ app }) => app.use(Twoslash) };
