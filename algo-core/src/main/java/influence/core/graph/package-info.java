/**
 * Compressed sparse rows, the paged arrays under them, and the sorts that build them; and what each
 * node is worth. May touch {@code runtime}.
 */
package influence.core.graph;
