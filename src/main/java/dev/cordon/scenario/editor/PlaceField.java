package dev.cordon.scenario.editor;

import static dev.cordon.scenario.editor.PlaceSearch.NODE;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.planning.place.NodeText;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.JsonText;
import dev.cordon.platform.web.Form;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A field of the editor that names nodes. Its text is the value; the page shows it as chips and marks on the map. */
final class PlaceField {
    private static final int MOST_CHIPS = 6;
    private static final int MOST_LETTERS = 150;
    private static final int MOST_MARKED = 50_000;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** No node is both a source and a target, since nothing could stop a route of no length. */
    private static final Map<String, String> OTHER_END =
            Map.of("family.sources", "family.targets", "family.targets", "family.sources");

    /** A picked node, or text that names none. */
    record Chip(String key, String name, boolean known) {}

    private final Form form;
    private final NetworkData network;
    private final String name;
    private final List<String> ids;

    PlaceField(Form form, NetworkData network, String name) {
        this.form = form;
        this.network = network;
        this.name = name;
        this.ids = read(form.value(name));
    }

    private List<String> read(String text) {
        try {
            return new NodeText(network, name).read(text);
        } catch (Refusal ambiguous) {
            // The form's check tells of it. Until then each line is a chip that can be removed.
            return text.lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
    }

    /**
     * Carries out what the form's {@code pick} asks, if anything: {@code {"field", "how", "keys"}}, where the keys are
     * those of {@link PlaceSearch} and {@code how} is add, remove, toggle or set.
     */
    static void pick(Form form, NetworkData network) {
        if (form.value("pick").isEmpty()) {
            return;
        }
        JsonNode pick;
        try {
            pick = JSON.readTree(form.value("pick"));
        } catch (JsonProcessingException malformed) {
            throw JsonText.explain(malformed);
        }
        new PlaceField(form, network, pick.path("field").asText())
                .change(
                        pick.path("how").asText(),
                        pick.path("keys").valueStream().map(JsonNode::asText).toList());
    }

    private void change(String how, List<String> keys) {
        PlaceField other = new PlaceField(form, network, OTHER_END.getOrDefault(name, ""));
        Set<String> others = new LinkedHashSet<>(other.ids);
        Set<String> picked = new LinkedHashSet<>();
        PlaceSearch search = new PlaceSearch(network);
        for (String key : keys) {
            if (key.startsWith(NODE)) {
                picked.add(key.substring(NODE.length()));
            } else {
                IntStream.of(search.nodes(key))
                        .mapToObj(network::nodeId)
                        .filter(id -> !others.contains(id))
                        .forEach(picked::add);
            }
        }
        Set<String> now = new LinkedHashSet<>(ids);
        if (how.equals("remove") || (how.equals("toggle") && now.containsAll(picked))) {
            now.removeAll(picked);
        } else {
            if (how.equals("set") || single()) {
                now.clear();
            }
            now.addAll(picked);
            if (others.removeAll(picked)) {
                other.write(others);
            }
        }
        write(now);
    }

    private void write(Set<String> all) {
        form.with(name, new NodeText(network, name).write(List.copyOf(all)));
    }

    public String name() {
        return name;
    }

    public boolean single() {
        return name.equals("family.root");
    }

    public int count() {
        return ids.size();
    }

    /** What names no node comes first, and then the latest picks, which the user is looking for. */
    public List<Chip> chips() {
        ElementNames names = new ElementNames(network);
        Set<String> shown = ids.stream()
                .filter(id -> network.nodeIndex(id) < 0)
                .limit(MOST_CHIPS)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        shown.addAll(ids.subList(Math.max(0, ids.size() - MOST_CHIPS + shown.size()), ids.size()));
        List<Chip> chips = shown.stream()
                .map(id -> network.nodeIndex(id) < 0
                        ? new Chip(NODE + id, id, false)
                        : new Chip(NODE + id, names.title(network.nodeIndex(id)), true))
                .toList();
        // A drawn area gives many long names, which would push the other fields out of sight.
        boolean crowded = ids.size() > MOST_CHIPS
                && chips.stream().allMatch(Chip::known)
                && chips.stream().mapToInt(chip -> chip.name().length()).sum() > MOST_LETTERS;
        return crowded ? chips.subList(chips.size() - 1, chips.size()) : chips;
    }

    /** The nodes' numbers, for the map. */
    public String marks() {
        return ids.stream()
                .mapToInt(network::nodeIndex)
                .filter(node -> node >= 0)
                .limit(MOST_MARKED)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(" "));
    }
}
