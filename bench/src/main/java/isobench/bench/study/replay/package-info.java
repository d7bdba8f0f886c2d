/** Flies a log again, with its own commands or another controller's. Internal. */
package isobench.bench.study.replay;
