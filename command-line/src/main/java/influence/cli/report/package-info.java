/** The report. It reaches the plugin only through Cypher. */
package influence.cli.report;
