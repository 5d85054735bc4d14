package org.bierlab.engine.dataplane;

/**
 * Picks an ECMP choice with the SplitMix64 finaliser. The node takes part, so that successive
 * routers choose independently even with equal seeds; the sample hash in RFC 9262 would polarise
 * them.
 */
final class EcmpHash {
  private EcmpHash() {}

  static int choose(int entropy, int seed, int node, int choices) {
    return (int) Long.remainderUnsigned(mix(mix(((long) seed << 32) + node) + entropy), choices);
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
