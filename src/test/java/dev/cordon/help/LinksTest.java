package dev.cordon.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.junit.jupiter.api.Test;

/** The links between the Markdown files, as a reader of the source follows them. {@link HelpPagesTest} has Help's. */
class LinksTest {
    private static final Pattern MENTION = Pattern.compile("(?<![\\w/])docs/[\\w/-]+\\.md");

    private static List<String> links(String path) throws IOException {
        List<String> links = new ArrayList<>();
        for (Node node : ManualPage.read(path).nodes()) {
            if (node instanceof Link link) {
                links.add(link.getDestination());
            } else if (node instanceof Image image) {
                links.add(image.getDestination());
            }
        }
        links.removeIf(link -> link.matches("https?://.*"));
        return links;
    }

    private static List<String> anchors(Path file) throws IOException {
        IdGenerator ids = IdGenerator.builder().build();
        return ManualPage.read(file.toString()).nodes().stream()
                .filter(Heading.class::isInstance)
                .map(heading -> ids.generateId(ManualPage.words(heading)))
                .toList();
    }

    @Test
    void everyLinkAndAnchorLeadsSomewhere() throws IOException {
        List<String> broken = new ArrayList<>();
        for (String path : ManualPage.paths()) {
            for (String link : links(path)) {
                String[] parts = link.split("#", 2);
                Path file = parts[0].isEmpty() ? Path.of(path) : Path.of(path).resolveSibling(parts[0]);
                if (!Files.exists(file) || (parts.length > 1 && !anchors(file).contains(parts[1]))) {
                    broken.add(path + ": " + link);
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(ManualPage.paths())
                .filteredOn(path -> !path.equals("README.md"))
                .isNotEmpty()
                .isSubsetOf(links("README.md"));
    }

    @Test
    void everyPageThatIsNamedByItsPathExists() throws IOException {
        List<String> named = new ArrayList<>();
        for (String folder : List.of("docs", "docker", "src")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(file -> file.toString().matches(".*\\.(md|java|html|js|yaml)"))
                        .toList()) {
                    MENTION.matcher(Files.readString(file))
                            .results()
                            .map(MatchResult::group)
                            .forEach(named::add);
                }
            }
        }
        assertThat(named).isNotEmpty().isSubsetOf(ManualPage.paths());
    }
}
