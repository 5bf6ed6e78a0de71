package org.mesoplex.detection.internal.infer.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mesoplex.detection.internal.infer.likelihood.Law;
import org.mesoplex.detection.internal.infer.sampler.Chain;
import org.mesoplex.detection.internal.infer.search.Finding;

/** The laws that a search tried and the one that it took, as plain values for programs. */
public final class Choices {
  private Choices() {}

  /** Returns the choice where there is no structure. */
  public static Map<String, Object> none() {
    return named("none");
  }

  public static Map<String, Object> chosen(Finding finding) {
    Chain winner = finding.winner();
    Map<String, Object> chosen =
        described(new Finding.Tried(winner.law(), winner.prior().isConstant(), finding.evidence()));
    Finding.Discounted discounted =
        Objects.requireNonNullElse(finding.discounted(), new Finding.Discounted(1, 0, 0, 0));
    chosen.put("mean_credit", discounted.credit());
    chosen.put("recurrence_evidence", discounted.recurrence());
    chosen.put("keep", discounted.keep());
    chosen.put("closure_evidence", discounted.closure());
    return chosen;
  }

  public static List<Map<String, Object>> candidates(Finding finding) {
    return finding.candidates().stream().map(Choices::described).toList();
  }

  private static Map<String, Object> named(String likelihood) {
    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put("method", "infer");
    entries.put("likelihood", likelihood);
    return entries;
  }

  private static Map<String, Object> described(Finding.Tried tried) {
    Law law = tried.law();
    Map<String, Object> entries = named(law.name());
    entries.put("degree_corrected", law.degreeCorrected());
    entries.put("weights", law.weighted());
    entries.put("constant_labels", tried.constant());
    entries.put("evidence", tried.evidence());
    return entries;
  }
}
