package org.bierlab.engine.simulation;

import java.util.Arrays;
import java.util.List;

/**
 * The queues that links and generators fill for one switch, in a tournament for the earliest head.
 * Of two that are due at once, the one that was listed first wins. A match needs no branch, which
 * the processor would guess wrongly as often as not.
 */
final class Inputs {
  private final CopyQueue[] queues;

  // A binary tree with its root at 1, and a leaf for each queue from `leaves` on.
  private final int leaves;
  private final long[] dues;
  private final int[] winners;

  /** Takes one queue or more. */
  Inputs(List<CopyQueue> queues) {
    this.queues = queues.toArray(new CopyQueue[0]);
    leaves = Integer.highestOneBit(2 * queues.size() - 1);
    dues = new long[2 * leaves];
    winners = new int[2 * leaves];
    Arrays.fill(dues, Picos.NEVER);
    for (int queue = 0; queue < queues.size(); queue++) {
      winners[leaves + queue] = queue;
    }
  }

  /** Returns when the earliest head is due, whatever has happened since the last tournament. */
  long due() {
    long due = Picos.NEVER;
    for (CopyQueue queue : queues) {
      due = Math.min(due, queue.due());
    }
    return due;
  }

  /** Plays all matches, and returns the winner. */
  CopyQueue first() {
    for (int queue = 0; queue < queues.length; queue++) {
      dues[leaves + queue] = queues[queue].due();
    }
    for (int match = leaves - 1; match > 0; match--) {
      int better = dues[2 * match + 1] < dues[2 * match] ? 2 * match + 1 : 2 * match;
      dues[match] = dues[better];
      winners[match] = winners[better];
    }
    return queues[winners[1]];
  }

  /** Returns the new winner after copies were taken from the last one, and from no other. */
  CopyQueue next(CopyQueue last) {
    if (leaves == 1) {
      return last;
    }
    int winner = winners[1];
    long due = last.due();
    dues[leaves + winner] = due;
    for (int at = leaves + winner; at > 1; at >>= 1) {
      // The rival wins a tie if it is on the left. All bits are set if it wins.
      long beaten = (dues[at ^ 1] - (at & 1) - due) >> (Long.SIZE - 1);
      due ^= (due ^ dues[at ^ 1]) & beaten;
      winner ^= (winner ^ winners[at ^ 1]) & (int) beaten;
      dues[at >> 1] = due;
      winners[at >> 1] = winner;
    }
    return queues[winner];
  }

  /** Returns when the earliest head but the winner's is due. */
  long secondDue() {
    long due = Picos.NEVER;
    for (int at = leaves + winners[1]; at > 1; at >>= 1) {
      due = Math.min(due, dues[at ^ 1]);
    }
    return due;
  }
}
