package influence.core.oracle;

import influence.core.diffusion.Model;
import influence.core.runtime.Job;

/** A kind of oracle, with its size. */
public interface OracleSettings {
  /**
   * Builds the oracle.
   *
   * @param nodeIdentity a hash of which nodes the ordinals stand for, so that stored sketches of
   *     like graphs over other nodes are told apart
   */
  Oracle build(Model model, long randomSeed, long nodeIdentity, Job job);
}
