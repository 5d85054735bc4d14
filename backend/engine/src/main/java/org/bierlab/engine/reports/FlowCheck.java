package org.bierlab.engine.reports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bierlab.engine.api.Elements;
import org.bierlab.engine.api.Plan.PlanFinding;
import org.bierlab.engine.api.Plan.PlannedFlow;
import org.bierlab.engine.api.Plan.Severity;
import org.bierlab.engine.graph.Graph;
import org.bierlab.engine.lab.BierSettings.Mode;
import org.bierlab.engine.lab.Flow;
import org.bierlab.engine.planning.Blueprint;
import org.bierlab.engine.planning.Copy;
import org.bierlab.engine.planning.Demand;

/** Finds where a flow does not get what it asked for. */
final class FlowCheck {
  private FlowCheck() {}

  static List<PlanFinding> findings(
      Blueprint blueprint, Demand demand, PlannedFlow planned, List<Copy> copies) {
    Graph graph = blueprint.graph();
    Flow flow = demand.flow();
    Mode mode = blueprint.settings().mode();
    List<PlanFinding> findings = new ArrayList<>();
    Map<Boolean, List<String>> byPath =
        planned.unserved().stream()
            .collect(
                Collectors.partitioningBy(
                    id ->
                        blueprint.blocks().component(graph.node(id))
                            == blueprint.blocks().component(demand.source())));
    byPath.forEach(
        (hasPath, receivers) -> {
          if (!receivers.isEmpty()) {
            findings.add(
                finding(
                    hasPath ? Severity.WARNING : Severity.INFO,
                    hasPath ? "unserved" : "no-path",
                    flow,
                    new Elements(List.of(), receivers),
                    "cannot reach "
                        + SubsetCheck.names(receivers.stream().map(graph::nodeName).toList())
                        + (hasPath
                            ? ": no subset leads there from its source."
                            : ": the network has no path.")));
          }
        });
    if (flow.bits() != null && mode != Mode.BIER_TE) {
      findings.add(
          finding(
              Severity.WARNING,
              "ignored",
              flow,
              Elements.NONE,
              "gives bits, which only mode bier-te uses."));
    }
    if (!flow.tree().isEmpty() && mode == Mode.BIER) {
      findings.add(
          finding(
              Severity.WARNING,
              "ignored",
              flow,
              Elements.NONE,
              "gives a tree, but plain BIER follows shortest paths."));
    } else if (!flow.tree().isEmpty()) {
      Set<String> used = new HashSet<>();
      planned.copies().forEach(copy -> used.addAll(copy.links()));
      copies.forEach(copy -> used.addAll(copy.approach().route().linkIds(graph)));
      List<String> idle = flow.tree().stream().filter(link -> !used.contains(link)).toList();
      if (!idle.isEmpty()) {
        findings.add(
            finding(
                Severity.WARNING,
                "tree-unused",
                flow,
                new Elements(idle, List.of()),
                "does not use "
                    + SubsetCheck.names(idle)
                    + " of its tree: a branch with no receiver is left out, and an IP tunnel takes the shortest path."));
      }
    }
    return findings;
  }

  private static PlanFinding finding(
      Severity severity, String code, Flow flow, Elements elements, String predicate) {
    return new PlanFinding(severity, code, null, "Flow " + flow.id() + " " + predicate, elements);
  }
}
