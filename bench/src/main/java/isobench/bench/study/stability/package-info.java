/**
 * What can be said of a loop before it flies: its margin, its stability and the paper's theory.
 * Internal.
 */
package isobench.bench.study.stability;
