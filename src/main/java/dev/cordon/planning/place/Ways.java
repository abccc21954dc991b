package dev.cordon.planning.place;

import dev.cordon.format.Column;
import dev.cordon.format.NetworkData;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What kind of way each link is, and which line runs on it, as far as the network's columns say. */
public final class Ways {
    /** The rank of an ordinary street, and of any link whose kind is unknown. */
    public static final int STREET = 1;

    public static final int MAIN_ROAD = 3;

    private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{6}");
    private static final int MOST_LINES = 3;
    private static final int LONGEST_LINES = 40;

    private final NetworkData network;
    private final @Nullable Column kinds;
    private final @Nullable Column junctions;
    private final @Nullable Column railways;
    private final @Nullable Column colours;
    private final @Nullable Column lines;

    public Ways(NetworkData network) {
        this.network = network;
        this.kinds = column("highway", "fclass", "facility_type");
        this.junctions = column("junction");
        this.railways = column("railway");
        this.colours = column("colour", "color");
        this.lines = column("line", "routes", "route");
    }

    private @Nullable Column column(String... names) {
        for (String name : names) {
            for (Column column : network.linkColumns()) {
                if (column.name().equalsIgnoreCase(name)) {
                    return column;
                }
            }
        }
        return null;
    }

    private static String cell(@Nullable Column column, int link) {
        return column == null ? "" : column.text(link);
    }

    private String kind(int link) {
        return cell(kinds, link).toLowerCase(Locale.ROOT);
    }

    public boolean ranked() {
        return kinds != null;
    }

    public boolean coloured() {
        return colours != null;
    }

    /** From 0 for a path or a drive to {@link #MAIN_ROAD}. */
    public int rank(int link) {
        return switch (kind(link)) {
            case "motorway", "trunk", "primary", "freeway", "highway" -> MAIN_ROAD;
            case "secondary", "tertiary", "arterial", "motorway_link", "trunk_link", "primary_link", "ramp" -> 2;
            case "service", "track", "path", "footway", "cycleway", "bridleway", "steps", "sidewalk" -> 0;
            default -> STREET;
        };
    }

    /** Like "#0019A8", or "". */
    public String colour(int link) {
        String colour = cell(colours, link);
        return COLOUR.matcher(colour).matches() ? colour : "";
    }

    /** What a road without a name is called. */
    String noun(int link) {
        if (cell(junctions, link).equals("roundabout")) {
            return "Roundabout";
        } else if (kind(link).endsWith("_link")) {
            return "Slip road";
        }
        return switch (kind(link)) {
            case "motorway", "freeway" -> "Motorway";
            case "service" -> "Service road";
            case "track" -> "Track";
            case "path", "footway", "cycleway", "bridleway", "steps", "sidewalk" -> "Path";
            default -> cell(railways, link).isEmpty() ? "Unnamed road" : "Railway";
        };
    }

    /** The link's label, or else its line; of many lines, the first few. It may be "". */
    String line(int link) {
        String label = network.linkLabel(link);
        if (label.isEmpty()) {
            String line = cell(lines, link);
            label = lines != null && lines.numeric() && !line.isEmpty() ? "line " + line : line;
        }
        List<String> all = label.contains("; ") ? List.of(label.split("; ", -1)) : List.of(label);
        int named = Math.min(all.size(), MOST_LINES);
        while (named > 1 && String.join(", ", all.subList(0, named)).length() > LONGEST_LINES) {
            named--;
        }
        return String.join(", ", all.subList(0, named))
                + (named < all.size() ? " and %d more".formatted(all.size() - named) : "");
    }
}
