/** Holds many scenarios to their requirements and their baselines. Internal. */
package isobench.bench.study.regression;
