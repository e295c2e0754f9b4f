package influence.cli.report;

import java.util.List;

/**
 * What a log shows, in plain words.
 *
 * @param summary how much of the following is influence
 * @param details the figures behind that, a line each
 */
public record LogVerdict(boolean showsInfluence, String summary, List<String> details) {}
