/** Checks that a controller speaks the protocol and computes the law. Internal. */
package isobench.bench.study.conform;
