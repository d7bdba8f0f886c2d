/** A run's files and folders, and the thread that writes them. Internal. */
package isobench.bench.output.files;
