package influence.benchmarks.suites;

import influence.benchmarks.trial.Trial;
import java.util.List;

/** The suites that the command can run. */
public enum Suite {
  SKIM,
  INSTANCES,
  ORDER,
  PROJECTION,
  ORACLES,
  ACCURACY,
  ALGORITHMS,
  PMC,
  DSSA,
  SAMPLING,
  CERTIFICATE,
  ATTRIBUTION,
  BLOCKING,
  THRESHOLD,
  MODELS,
  CAMPAIGNS,
  RESTRICTED,
  MEMORY,
  UNSEEN,
  TRADEOFF,
  CELF,
  SCALE,
  SERVER,
  RESTART;

  public List<Trial> trials(Lineup lineup) {
    return switch (this) {
      case SKIM -> SkimSuites.defaults(lineup);
      case INSTANCES -> SkimSuites.instances(lineup);
      case ORDER -> SkimSuites.fullOrder(lineup);
      case PROJECTION -> GdsSuites.projection(lineup);
      case ORACLES -> OracleSuite.trials(lineup);
      case ACCURACY -> AccuracySuite.trials(lineup);
      case ALGORITHMS -> AlgorithmSuites.defaults(lineup);
      case PMC -> AlgorithmSuites.pmc(lineup);
      case DSSA -> AlgorithmSuites.dssa(lineup);
      case SAMPLING -> AlgorithmSuites.sampling(lineup);
      case CERTIFICATE -> AlgorithmSuites.certificate(lineup);
      case ATTRIBUTION -> EvaluationSuites.attribution(lineup);
      case BLOCKING -> EvaluationSuites.blocking(lineup);
      case THRESHOLD -> ModelSuites.threshold(lineup);
      case MODELS -> ModelSuites.models(lineup);
      case CAMPAIGNS -> ModelSuites.campaigns(lineup);
      case RESTRICTED -> RestrictedSuite.trials(lineup);
      case MEMORY -> MemorySuite.trials(lineup);
      case UNSEEN -> SkimSuites.unseen(lineup);
      case TRADEOFF -> SkimSuites.tradeOff(lineup);
      case CELF -> GdsSuites.celf(lineup);
      case SCALE -> ScaleSuites.scale(lineup);
      case RESTART -> SkimSuites.restart(lineup);
      case SERVER -> ScaleSuites.server(lineup);
    };
  }
}
