package io.weaklink.format.drawio;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the device that a line means, where it ends on one of its ports, on its caption or on the group around it. */
final class Ports {
    private static final Pattern INTERFACE = Pattern.compile("(?i)(eth|ethernet|ether|en[ops]|ens|gi|ge|gig|fa|te|xe|"
            + "et|swp|sfp|port|mgmt|bond|wlan)[ -]?\\d[\\w/.:-]{0,12}|[a-z]{0,20}[ "
            + "-]?\\d{1,3}/[\\dc/.:]{1,12}|e\\d-\\d+");
    private static final Pattern SOCKET = Pattern.compile("(?i)\\d{0,3}|(wan|lan|uplink|mgmt|nic) ?\\d{0,2}");

    // In pixels.
    private static final double TOUCH = 2;
    private static final double BESIDE = 10;
    private static final double THICKEST = 30;
    private static final double LONGEST = 100;

    private final PageShapes shapes;
    private final Map<Cell, Cell> devices = new LinkedHashMap<>();

    Ports(List<Cell> lines, PageShapes shapes) {
        this.shapes = shapes;
        Set<Cell> wired = new LinkedHashSet<>();
        lines.forEach(line -> line.ends.stream()
                .map(end -> end.cell)
                .filter(cell -> cell != null && cell.isShape)
                .forEach(wired::add));
        for (Cell shape : wired) {
            if (!shape.isOurs() && !shape.hasFigures()) {
                hostOf(shape).ifPresent(host -> devices.put(shape, host));
            }
        }
        Set<Cell> areas = areas(lines, wired);
        devices.entrySet().removeIf(port -> areas.contains(port.getValue()) && !port.getKey().relative);
        foldFrames(wired);
        foldGroups(wired);
    }

    static boolean isInterface(String name) {
        return INTERFACE.matcher(name).matches();
    }

    /** The shape itself, if it is no part of another. */
    Cell deviceOf(Cell shape) {
        Cell device = shape;
        for (int step = 0; step < 3; step++) {
            device = devices.getOrDefault(device, device);
        }
        return device;
    }

    private Optional<Cell> hostOf(Cell part) {
        Cell parent = part.parent;
        if (parent != null && parent.isShape && (part.relative || (parent.is(Style.Kind.LIST) && part.isCaption()))) {
            return Optional.of(parent);
        } else if (!(part.is(Style.Kind.TEXT) ? part.longerSide() <= PageShapes.LARGEST_ICON : isSmall(part))) {
            return Optional.empty();
        }
        return shapes.near(part.bounds, THICKEST).stream()
                .filter(host -> host.isSolid() && isPartOf(part, host))
                .min(Comparator.<Cell, Boolean>comparing(this::isLargeBox)
                        .thenComparing(host -> host.parent != parent)
                        .thenComparingDouble(host -> host.gapTo(part.bounds))
                        .thenComparingDouble(Cell::area));
    }

    private boolean isLargeBox(Cell shape) {
        return shape.longerSide() > PageShapes.LARGEST_ICON && shapes.isBox(shape);
    }

    private static boolean isSmall(Cell shape) {
        return (shape.is(Style.Kind.PLAIN) || shape.is(Style.Kind.WAYPOINT) || isInterface(shape.label))
                && Math.min(shape.bounds.width, shape.bounds.height) <= THICKEST
                && shape.longerSide() <= LONGEST;
    }

    private static boolean isPartOf(Cell part, Cell host) {
        double gap = host.gapTo(part.bounds);
        boolean compact = host.longerSide() <= PageShapes.LARGEST_ICON;
        boolean icon = compact && host.is(Style.Kind.ICON);
        if (part.is(Style.Kind.TEXT) && gap <= BESIDE && compact && (icon || host.label.isEmpty())) {
            return true;
        } else if (host.area() <= 2 * part.area() || isSmall(host)) {
            return false;
        } else if (isInterface(part.label)) {
            return gap <= TOUCH || compact;
        }
        return gap <= TOUCH && isSocket(part, host, icon);
    }

    /** Deep in a large box, a small shape is more likely a node in a zone. */
    private static boolean isSocket(Cell part, Cell host, boolean icon) {
        boolean onRim = icon || host.depthOf(part.bounds) <= TOUCH;
        boolean onPanel = onRim || Math.min(host.bounds.width, host.bounds.height) <= LONGEST;
        return SOCKET.matcher(part.label).matches() ? onPanel : onRim && part.longerSide() <= THICKEST;
    }

    /** The would-be devices that have a network inside them, and so are sites or zones. */
    private Set<Cell> areas(List<Cell> lines, Set<Cell> wired) {
        Set<Cell> areas = new HashSet<>();
        for (Cell shape : wired) {
            areas.addAll(shapes.holdersOf(deviceOf(shape)));
        }
        for (Cell line : lines) {
            Cell one = line.ends.get(0).cell;
            Cell other = line.ends.get(1).cell;
            Cell host = devices.get(one);
            if (one != null
                    && other != null
                    && host != null
                    && host == devices.get(other)
                    && !isInterface(one.label)
                    && Math.max(host.depthOf(one.bounds), host.depthOf(other.bounds)) > TOUCH) {
                areas.add(host);
            }
        }
        return areas;
    }

    /** A group or frame around one device is that device, unless each has a name of its own. */
    private void foldFrames(Set<Cell> wired) {
        Map<Cell, Set<Cell>> contents = new LinkedHashMap<>();
        for (Cell shape : wired) {
            Cell device = deviceOf(shape);
            Stream.concat(shapes.holdersOf(device).stream(), Stream.ofNullable(device.parent))
                    .filter(wired::contains)
                    .forEach(frame -> contents.computeIfAbsent(frame, key -> new HashSet<>())
                            .add(device));
        }
        contents.forEach((frame, inside) -> {
            Cell only = inside.iterator().next();
            boolean close = frame.is(Style.Kind.GROUP) || frame.longerSide() <= PageShapes.LARGEST_ICON;
            if (inside.size() == 1 && close && !frame.hasFigures() && frame.label.isEmpty()) {
                devices.put(frame, only);
            } else if (inside.size() == 1 && close && !only.hasFigures() && only.label.isEmpty()) {
                devices.put(only, frame);
            }
        });
    }

    private void foldGroups(Set<Cell> wired) {
        for (Cell group : wired) {
            List<Cell> solid =
                    shapes.childrenOf(group).stream().filter(Cell::isSolid).toList();
            if (group.is(Style.Kind.GROUP)
                    && solid.size() == 1
                    && !devices.containsKey(group)
                    && !devices.containsKey(solid.get(0))
                    && !group.hasFigures()) {
                devices.put(group, solid.get(0));
            }
        }
    }
}
