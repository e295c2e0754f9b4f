/**
 * What the demo hands on: the seeds as CSV, and the report. It reaches the plugin only through
 * Cypher.
 */
package influence.cli.report;
