/** Numbers, names and errors as people read them. Internal. */
package isobench.bench.scenario.text;
