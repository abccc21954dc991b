package dev.cordon.help;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.StrongEmphasis;

/**
 * Does in a browser what a page of the manual says. In a numbered step, a bold label is clicked, or is a field if values
 * in code follow it. A quotation, and a bold label outside the steps, must be on the screen at that point.
 */
record Tutorial(ManualPage page, Page screen, Path folder) {

    void follow() throws IOException {
        for (Node node : page.nodes()) {
            if (node instanceof BlockQuote) {
                assertThat(screen.locator("main")).containsText(ManualPage.words(node));
            } else if (node instanceof StrongEmphasis) {
                String label = ManualPage.words(node);
                List<String> values = valuesAfter(node);
                if (!inAStep(node)) {
                    assertThat(shown(label)).isVisible();
                } else if (values.isEmpty()) {
                    click(label);
                } else {
                    for (String value : values) {
                        enter(label, value);
                    }
                }
            }
        }
    }

    private static boolean inAStep(Node node) {
        return node != null && (node instanceof OrderedList || inAStep(node.getParent()));
    }

    private static List<String> valuesAfter(Node label) {
        List<String> values = new ArrayList<>();
        for (Node next = label.getNext(); next != null && !(next instanceof StrongEmphasis); next = next.getNext()) {
            if (next instanceof Code code) {
                values.add(code.getLiteral());
            }
        }
        return values;
    }

    /** The first visible element whose own text is the label. */
    private Locator shown(String label) {
        return screen.locator(":text-is(\"%s\"):visible".formatted(label)).first();
    }

    private void click(String label) {
        shown(label).click();
        screen.waitForLoadState();
    }

    private void enter(String label, String value) throws IOException {
        Locator field = screen.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
        String type = field.getAttribute("type");
        if ("file".equals(type)) {
            field.setInputFiles(page.save(value, folder));
        } else if ("search".equals(type)) {
            field.fill(value);
            field.press("Enter");
            assertThat(screen.getByLabel("Picked: " + label)).containsText(value);
        } else {
            field.fill(value);
        }
    }
}
