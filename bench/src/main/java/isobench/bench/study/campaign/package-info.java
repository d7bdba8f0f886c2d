/**
 * Many flights with varied keys. A {@link isobench.bench.study.campaign.Plan} and a run's number
 * decide that run's row, so any {@link isobench.bench.study.campaign.RunDispatcher} gives the same
 * file, and a file that was cut short needs only its remaining rows. Internal.
 */
package isobench.bench.study.campaign;
