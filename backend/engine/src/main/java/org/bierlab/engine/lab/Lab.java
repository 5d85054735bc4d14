package org.bierlab.engine.lab;

import java.util.List;

/**
 * A checked lab: every default is filled in, every id is unique and every reference exists.
 *
 * @param switches the settings of nodes that have none of their own; {@code switch} in the file
 * @param subsets empty where the planner makes them
 */
public record Lab(
    String name,
    Topology topology,
    BierSettings bier,
    PlannerSettings planner,
    SwitchSettings switches,
    List<Subset> subsets,
    List<TunnelPath> tunnels,
    List<RiskGroup> riskGroups,
    List<Flow> flows,
    List<Event> events,
    SimulationSettings simulation) {

  /** Returns the settings in force at a node. */
  public SwitchSettings switchOf(int node) {
    SwitchSettings own = topology.nodes().get(node).switchSettings();
    return own == null ? switches : own;
  }
}
