/** The CSR and its builder. Internal. */
package influence.core.graph;
