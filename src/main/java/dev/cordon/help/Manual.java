package dev.cordon.help;

import dev.cordon.platform.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The pages directly in {@code docs/} as HTML. The build copies them, and the README that lists them, into the jar. */
final class Manual {
    record Page(String title, String html) {}

    /** Names that a release has served and that are no pages now, with the nearest thing for whoever kept a link. */
    private static final Map<String, String> MOVED = Map.of(
            "README", "/help",
            "architecture", "/help",
            "crews", "/help/questions#guard-with-my-crews",
            "paper", "/help/glossary#the-papers-terms",
            "performance", "/help/operations#limits");

    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .attributeProviderFactory(context -> (node, tag, attributes) -> {
                attributes.computeIfPresent("href", (name, address) -> served(address));
                attributes.computeIfPresent("src", (name, address) -> "/help/" + address);
                if (tag.equals("pre") || tag.equals("table")) {
                    // These scroll sideways on a phone, which a keyboard must be able to do too.
                    attributes.put("tabindex", "0");
                }
            })
            .build();

    private Manual() {}

    /** The groups of the README's section "Manual", with their headings a level higher. */
    static Page contents() {
        return render(text("README")
                .lines()
                .dropWhile(line -> !line.equals("## Manual"))
                .dropWhile(line -> !line.startsWith("### "))
                .takeWhile(line -> !line.startsWith("## "))
                .map(line -> line.replaceFirst("^### ", "## "))
                .collect(Collectors.joining("\n", "# Manual\n\n", "")));
    }

    static Optional<String> movedTo(String name) {
        return Optional.ofNullable(MOVED.get(name));
    }

    static Page page(String name) {
        return render(text(name));
    }

    /** A file of the manual, by a name that cannot lead out of its folder. */
    static byte[] file(String name) {
        try (InputStream file =
                name.matches("[\\w-]+\\.(md|png)") ? Manual.class.getResourceAsStream("/manual/" + name) : null) {
            if (file == null) {
                throw new Refusal(404, "", "The manual has no such page. Its contents are at /help.");
            }
            return file.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String text(String name) {
        return new String(file(name + ".md"), StandardCharsets.UTF_8);
    }

    private static Page render(String markdown) {
        String title = markdown.lines().findFirst().orElseThrow().replaceFirst("^# ", "");
        return new Page(title, RENDERER.render(PARSER.parse(markdown)));
    }

    /** A link between two Markdown files, as a link between their pages. */
    private static String served(String address) {
        return address.replaceFirst("^(?:docs/)?([\\w-]+)\\.md(?=#|$)", "/help/$1");
    }
}
