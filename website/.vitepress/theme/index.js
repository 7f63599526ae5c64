import '@fontsource-variable/jetbrains-mono/wght.css';
import '@fontsource-variable/jetbrains-mono/wght-italic.css';
import DefaultTheme from 'vitepress/theme';
import './site.css';
import './examples.css';
import './home.css';

export default DefaultTheme;
