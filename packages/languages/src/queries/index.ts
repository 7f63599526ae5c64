export { cel } from './cel.js';
export { cypher } from './cypher.js';
export { groq } from './groq.js';
export { kusto } from './kusto.js';
export { promql } from './promql.js';
export { sparql, turtle } from './rdf.js';
export { rego } from './rego.js';
export { wql } from './wql.js';
