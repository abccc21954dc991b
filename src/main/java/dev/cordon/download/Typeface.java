package dev.cordon.download;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The bundled DejaVu Sans, which covers Latin, Greek and Cyrillic, so that no PDF depends on the machine's fonts. */
public enum Typeface {
    REGULAR("DejaVuSans.ttf"),
    BOLD("DejaVuSans-Bold.ttf");

    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
    private static final BitSet PRINTABLE = printableInBoth();

    static {
        try {
            FontMappers.set(new NoSystemFonts(REGULAR.parse()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private final String file;

    Typeface(String file) {
        this.file = file;
    }

    /** The font for one document, which embeds the characters that it uses. */
    public PDFont in(PDDocument document) throws IOException {
        TrueTypeFont font = parse();
        // Ligatures would make a name impossible to search for.
        font.setEnableGsub(false);
        document.registerTrueTypeFontForClosing(font);
        return PDType0Font.load(document, font, true);
    }

    /** The text on one line, with U+FFFD for each character that cannot be printed. */
    public static String printable(String text) {
        StringBuilder line = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(character -> {
            if (Character.isISOControl(character) || Character.isWhitespace(character)) {
                line.append(' ');
            } else if (Character.getType(character) != Character.FORMAT) {
                line.appendCodePoint(PRINTABLE.get(character) ? character : 0xFFFD);
            }
        });
        return line.toString();
    }

    private TrueTypeFont parse() throws IOException {
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(FOLDER + file), file)) {
            return new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
    }

    private static BitSet printableInBoth() {
        try (TrueTypeFont regular = REGULAR.parse();
                TrueTypeFont bold = BOLD.parse()) {
            CmapLookup inRegular = regular.getUnicodeCmapLookup();
            CmapLookup inBold = bold.getUnicodeCmapLookup();
            BitSet printable = new BitSet();
            for (int character = 0; character < 0xFFFE; character++) {
                printable.set(character, inRegular.getGlyphId(character) != 0 && inBold.getGlyphId(character) != 0);
            }
            return printable;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
