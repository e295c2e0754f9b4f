/** Queries through the Neo4j connector. */
package influence.spark.neo4j;
