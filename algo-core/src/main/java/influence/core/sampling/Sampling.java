package influence.core.sampling;

import influence.core.diffusion.Model;

/** The kinds of reverse samples. */
public enum Sampling {
  /** Only samples with a second node; the rest is counted exactly, as own terms. */
  SKIS,
  /** Every sample, as in reverse influence sampling (Borgs, Brautbar, Chayes and Lucier, 2014). */
  RIS;

  /** The part of a node's spread that these samples leave out. */
  public double own(Model model, int node) {
    return this == SKIS ? model.own(node) : 0;
  }

  /** The part of a node's worth that they stand for. */
  double rootMass(Model model, int node) {
    return this == SKIS ? model.rootMass(node) : model.worth().of(node);
  }
}
