package org.bierlab.engine;

import org.bierlab.engine.api.CaptureRequest;
import org.bierlab.engine.api.Progress;
import org.bierlab.engine.api.Sizing;
import org.bierlab.engine.hardware.LinkCapture;
import org.bierlab.engine.hardware.SizingReport;

/** What a lab means for real equipment: the size of its switches, and the bytes on its links. */
public final class Hardware {
  private Hardware() {}

  /** Returns what each switch needs, with no failure and at worst under one. */
  public static Sizing sizing(Network network, Progress progress) {
    return SizingReport.of(network.compiled(), network.file().limits(), progress);
  }

  /**
   * Simulates the lab, events included, and returns the frames on one link as a pcap file. A link
   * that carries nothing gives a file with no frames.
   *
   * @throws InvalidInputException if the request names no link of the lab or passes its bounds
   */
  public static byte[] pcap(Network network, CaptureRequest request, Progress progress) {
    return LinkCapture.run(network.compiled(), network.file().limits(), request, progress);
  }
}
