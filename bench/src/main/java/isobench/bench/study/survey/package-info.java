/**
 * What {@code isobench field} makes of a map: a description, a picture and a first scenario.
 * Internal.
 */
package isobench.bench.study.survey;
