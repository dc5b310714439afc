package io.weaklink.analysis;

import io.weaklink.network.Node;
import io.weaklink.network.Work;
import java.time.LocalDateTime;
import java.util.List;

/**
 * A time in which planned works cut sites off.
 *
 * @param works one that does so alone, or the fewest that together cut off sites which none of them does alone
 * @param cutOff those sites, with the most users first
 */
public record Clash(List<Work> works, LocalDateTime start, LocalDateTime end, List<Node> cutOff, double usersLost) {}
