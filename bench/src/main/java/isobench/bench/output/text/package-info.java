/** Tables for a terminal, and JSON for programs. Internal. */
package isobench.bench.output.text;
