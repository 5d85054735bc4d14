package org.bierlab.engine.hardware;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bierlab.engine.api.Elements;
import org.bierlab.engine.api.Sizing.SizingLimit;
import org.bierlab.engine.api.Sizing.SizingWarning;
import org.bierlab.engine.api.Sizing.SwitchLoad;
import org.bierlab.engine.api.Sizing.TableSizes;
import org.bierlab.engine.formats.Messages;
import org.bierlab.engine.lab.Flow;
import org.bierlab.engine.lab.SwitchSettings;
import org.bierlab.engine.lab.Topology;
import org.bierlab.engine.simulation.Chip;

/** Holds one switch's needs against its chip, and words the warnings. */
final class ChipLimits {
  private static final int TCAM_BLOCKS_PER_STAGE = 24;
  private static final int TCAM_BLOCK_ENTRIES = 512;
  private static final int TCAM_BLOCK_BITS = 44;

  private final Chip chip;
  private final String model;
  private final List<SizingWarning> warnings = new ArrayList<>();

  ChipLimits(Chip chip) {
    this.chip = chip;
    model = chip.model().keyword();
  }

  List<SizingWarning> warnings() {
    return List.copyOf(warnings);
  }

  /** A link takes one front port whatever its rate, and so does a loopback port. */
  void checkPorts(List<Topology.Link> links) {
    int loopbacks = Math.max(0, chip.recirculationPorts() - chip.internalRecirculationPorts());
    if (links.size() + loopbacks > chip.ports()) {
      warn(
          SizingLimit.PORTS,
          Messages.count(links.size(), "link")
              + (loopbacks == 0 ? "" : " and " + Messages.count(loopbacks, "loopback port"))
              + " need more than the "
              + chip.ports()
              + " front ports of "
              + model);
    }
    links.stream()
        .filter(link -> link.gbps() > chip.portGbps())
        .max(Comparator.comparingDouble(Topology.Link::gbps))
        .ifPresent(
            link ->
                warn(
                    SizingLimit.PORT_RATE,
                    "link "
                        + Messages.quote(link.id())
                        + " runs at "
                        + rate(link.gbps())
                        + ", and a port of "
                        + model
                        + " at up to "
                        + rate(chip.portGbps())));
  }

  void checkGroups(long groups) {
    if (groups > chip.multicastGroups()) {
      warn(
          SizingLimit.MULTICAST_GROUPS,
          groups + " multicast groups exceed the " + chip.multicastGroups() + " of " + model);
    }
  }

  /** Compares with all the chip's TCAM, so that tables which pass may still not fit a program. */
  void checkTables(TableSizes sizes, int bitStringLength) {
    if (chip.model() == SwitchSettings.Model.IDEAL) {
      return;
    }
    int stages = chip.model() == SwitchSettings.Model.TOFINO1 ? 12 : 20;
    int blocksWide = (bitStringLength + TCAM_BLOCK_BITS - 1) / TCAM_BLOCK_BITS;
    int capacity = stages * TCAM_BLOCKS_PER_STAGE / blocksWide * TCAM_BLOCK_ENTRIES;
    if (sizes.sBtaft() > capacity - sizes.bift() - sizes.btaft()) {
      warn(
          SizingLimit.TABLE_SIZE,
          "the BIFT, BTAFT and S-BTAFT have "
              + sizes.bift()
              + ", "
              + sizes.btaft()
              + " and "
              + sizes.sBtaft()
              + " entries, and all the ternary memory of "
              + model
              + " holds "
              + capacity
              + " of "
              + bitStringLength
              + " bits");
    }
  }

  void checkRecirculation(SwitchLoad intact, SwitchLoad worst, Elements failure) {
    if (intact.recirculationPortsNeeded() > chip.recirculationPorts()) {
      warn(SizingLimit.RECIRCULATION, "with no failure, " + shortage(intact));
    }
    if (worst.recirculationPortsNeeded()
        > Math.max(chip.recirculationPorts(), intact.recirculationPortsNeeded())) {
      String failed =
          failure.links().isEmpty()
              ? "node " + Messages.quote(failure.nodes().get(0))
              : "link " + Messages.quote(failure.links().get(0));
      warn(
          SizingLimit.RECIRCULATION_UNDER_FAILURE, "when " + failed + " fails, " + shortage(worst));
    }
  }

  void noteTruncated(Flow flow) {
    warn(
        SizingLimit.COPY_LIMIT,
        "the copies of flow "
            + Messages.quote(flow.id())
            + " pass the limit \"copiesPerPacket\", so the loads on its way are too low");
  }

  private String shortage(SwitchLoad load) {
    return rate(load.recirculationGbps())
        + " of recirculation need "
        + load.recirculationPortsNeeded()
        + " ports, and the switch has "
        + chip.recirculationPorts();
  }

  private void warn(SizingLimit limit, String message) {
    warnings.add(new SizingWarning(limit, message));
  }

  private static String rate(double gbps) {
    return BigDecimal.valueOf(gbps).round(new MathContext(4)).stripTrailingZeros().toPlainString()
        + " Gbit/s";
  }
}
