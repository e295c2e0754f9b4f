package influence.formats.edgelist;

import influence.formats.network.Network;
import java.util.List;

/**
 * What a file held.
 *
 * @param network the nodes in order of first appearance, under the file's own names
 * @param flow that of the flags, or else what the file says of itself. Where only some edges are
 *     undirected, the network lists those both ways.
 * @param notes what the reader inferred or left out, to be shown to the user
 */
public record EdgeList(Network network, Flow flow, List<String> notes) {}
