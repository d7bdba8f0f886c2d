/**
 * Reproduces Dong and You (arXiv:2007.07733): flies each experiment through the ordinary loop, and
 * sets each claim beside what was measured. Internal.
 */
package isobench.bench.study.paper;
