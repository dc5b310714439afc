package io.weaklink.analysis;

import io.weaklink.network.Element;
import io.weaklink.network.Node;
import java.util.List;

/**
 * The loss of one node, link or group, with all its copies, while everything else works.
 *
 * @param cutOff the sites that are then down or reach no centre, those with the most users first
 */
public record SingleFailure(Element element, List<Node> cutOff, double usersLost) {}
