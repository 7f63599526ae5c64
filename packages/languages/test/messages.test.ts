import { cases } from './support.js';

cases('smalltalk', [
  [
    'a name after a value is a message',
    'x size + y; cr',
    { x: 'Name.Variable', size: 'Name.Function', y: 'Name.Variable', cr: 'Name.Function' },
  ],
  ['a character opens nothing', '$\' = $" or: z', { "$'": 'String.Char', '$"': 'String.Char', z: 'Name.Variable' }],
]);
