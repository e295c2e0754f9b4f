/**
 * Whom to take out, so that cascades reach least. May touch {@code evaluation} and what lies below
 * it.
 */
package influence.core.blocking;
