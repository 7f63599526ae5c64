export { bash } from './bash.js';
export { batch } from './batch.js';
export { fish } from './fish.js';
export { nushell } from './nushell.js';
export { powershell } from './powershell.js';
