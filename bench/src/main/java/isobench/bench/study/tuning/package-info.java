/**
 * Picks gains and a filter for a scenario: by analysis, then by flying, then on fresh seeds.
 * Internal.
 */
package isobench.bench.study.tuning;
