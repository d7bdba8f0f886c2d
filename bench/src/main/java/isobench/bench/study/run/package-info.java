/** One flight with all of its files. Internal. */
package isobench.bench.study.run;
