/** Turns the columns that the demo does not use into typed properties. */
package influence.cli.property;
