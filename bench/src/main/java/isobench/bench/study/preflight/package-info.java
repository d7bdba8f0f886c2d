/**
 * Go or no-go. It joins the analysis, the delay margin, a campaign and the conformance checks, and
 * has no loop or judge of its own. Internal.
 */
package isobench.bench.study.preflight;
