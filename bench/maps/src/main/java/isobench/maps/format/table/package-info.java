/** Delimited text and XYZ files, as people and spreadsheets save them. Internal. */
package isobench.maps.format.table;
