// Neither this public class Decoy { nor the file gives the name. It also makes gigabytes of garbage.
package contest.pizza;

import java.util.*;

class Step {
  public static class Inner {}
}

public final class Courier {
  static long[] garbage;

  public static void main(String[] args) {
    for (int i = 0; i < 20_000; i++) garbage = new long[10_000];
    Scanner in = new Scanner(System.in);
    int[] steps = {-12, 1, -1, 12};
    for (int i = 1, cases = in.nextInt(); i <= cases; i++) {
      int n = in.nextInt(), p = in.nextInt(), m = in.nextInt();
      Map<Integer, Long> best = new HashMap<>(Map.of(in.nextInt() * 12 + in.nextInt(), 0L));
      int[] op = new int[4], k = new int[4], bit = new int[144], pays = new int[144];
      for (int d = 0; d < 4; d++) { op[d] = in.next().charAt(0); k[d] = in.nextInt(); }
      for (int j = 0; j < p; j++) { int home = in.nextInt() * 12 + in.nextInt(); bit[home] = 256 << j; pays[home] = in.nextInt(); }
      while (m-- > 0)
        for (var entry : new HashMap<>(best).entrySet())
          for (int d = 0; d < 4; d++) {
            int state = entry.getKey() + steps[d], to = state & 255;
            if (Math.min(to / 12, to % 12) < 1 || Math.max(to / 12, to % 12) > n) continue;
            long v = entry.getValue();
            v = op[d] == '+' ? v + k[d] : op[d] == '-' ? v - k[d] : op[d] == '*' ? v * k[d] : Math.floorDiv(v, k[d]);
            best.merge(state, v, Math::max);
            if ((bit[to] & ~state) != 0) best.merge(state | bit[to], v + pays[to], Math::max);
          }
      var answer = best.keySet().stream().filter(state -> state >> 8 == (1 << p) - 1).map(best::get).max(Long::compare);
      System.out.println("Case #" + i + ": " + answer.map(String::valueOf).orElse("IMPOSSIBLE"));
    }
  }
}
