/**
 * The one way to read or rewrite YAML, with units, and with each value's file and line. Internal.
 */
package isobench.bench.scenario.document;
