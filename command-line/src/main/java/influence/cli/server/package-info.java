/** A temporary Neo4j on loopback, and loading a network into it. */
package influence.cli.server;
