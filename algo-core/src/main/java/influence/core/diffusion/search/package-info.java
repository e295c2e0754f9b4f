/**
 * Forward cascades and reverse searches, apart from any model's rule. May touch {@code graph} and
 * {@code runtime}.
 */
package influence.core.diffusion.search;
