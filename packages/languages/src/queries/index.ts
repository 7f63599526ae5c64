export { cypher } from './cypher.js';
export { groq } from './groq.js';
export { promql } from './promql.js';
export { sparql, turtle } from './rdf.js';
export { wql } from './wql.js';
