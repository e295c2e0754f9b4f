/** Reads a column of times: epoch numbers, ISO 8601, and dates as spreadsheets save them. */
package influence.formats.time;
