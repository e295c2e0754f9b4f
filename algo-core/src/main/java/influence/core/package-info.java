/**
 * The library's supported surface, {@link influence.core.InfluenceGraph}. The packages below this
 * one serve the plugin: their classes are public only to reach each other, and may change.
 */
package influence.core;
