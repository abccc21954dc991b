package dev.cordon.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** The README or a page under {@code docs/}. It remembers which of its fenced blocks a test has taken. */
final class ManualPage {
    /** A fenced block. Its name is the word after its language, or the language if there is none. */
    record Block(int position, String language, String name, String text) {}

    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final String path;
    private final Node document;
    private final List<Block> blocks = new ArrayList<>();
    private final Set<Block> taken = new HashSet<>();

    private ManualPage(String path, Node document) {
        this.path = path;
        this.document = document;
        for (Node node : within(document)) {
            if (node instanceof FencedCodeBlock block) {
                String[] words = block.getInfo().split(" +", -1);
                blocks.add(new Block(blocks.size(), words[0], words[words.length - 1], block.getLiteral()));
            }
        }
    }

    static ManualPage read(String path) throws IOException {
        return new ManualPage(path, PARSER.parse(Files.readString(Path.of(path))));
    }

    /** Every page's path, from the project's root. */
    static List<String> paths() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of("README.md"),
                            files.map(file -> file.toString().replace('\\', '/')))
                    .filter(file -> file.endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    /** A node and all that it holds, in reading order. */
    static List<Node> within(Node node) {
        List<Node> nodes = new ArrayList<>(List.of(node));
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            nodes.addAll(within(child));
        }
        return nodes;
    }

    /** The words of a node, on one line. */
    static String words(Node node) {
        StringBuilder words = new StringBuilder();
        for (Node part : within(node)) {
            if (part instanceof Text text) {
                words.append(text.getLiteral());
            } else if (part instanceof Code code) {
                words.append(code.getLiteral());
            } else if (part instanceof SoftLineBreak) {
                words.append(' ');
            }
        }
        return words.toString();
    }

    List<Node> nodes() {
        return within(document);
    }

    List<Block> blocks() {
        return List.copyOf(blocks);
    }

    /** The text of the only block with this name, which now counts as run. */
    String take(String name) {
        List<Block> named =
                blocks.stream().filter(block -> block.name().equals(name)).toList();
        assertThat(named).as("the blocks called %s in %s", name, path).hasSize(1);
        return take(named.get(0));
    }

    String take(Block block) {
        taken.add(block);
        return block.text();
    }

    /** Takes a block as the file of its name. */
    Path save(String name, Path folder) throws IOException {
        return Files.writeString(folder.resolve(name), take(name));
    }

    /** The blocks that nobody took, each as the page's path, a space and its name. */
    List<String> left() {
        return blocks.stream()
                .filter(block -> !taken.contains(block))
                .map(block -> path + " " + block.name())
                .toList();
    }
}
