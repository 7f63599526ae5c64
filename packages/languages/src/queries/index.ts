export { cypher } from './cypher.js';
export { promql } from './promql.js';
export { sparql, turtle } from './rdf.js';
