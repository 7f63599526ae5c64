export { ejs } from './ejs.js';
export { htmlErb } from './erb.js';
export { goHtmlTemplate } from './go-template.js';
export { handlebars } from './handlebars.js';
export { htmlJinja } from './jinja.js';
export { htmlLiquid } from './liquid.js';
export { pug } from './pug.js';
export { t4 } from './t4.js';
