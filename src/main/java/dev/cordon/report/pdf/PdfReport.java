package dev.cordon.report.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import dev.cordon.download.Download;
import dev.cordon.download.FallbackFont;
import dev.cordon.download.Typeface;
import dev.cordon.platform.Release;
import dev.cordon.report.Report;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.logging.Level;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The report for a manager. Its tables and its map are bounded, so it is a few pages whatever the result's size. */
public final class PdfReport {
    private static final String FAMILY = "report";
    private static final String FALLBACK = "fallback";

    @CheckedTemplate(basePath = "report")
    static class Templates {
        static native TemplateInstance printout(Printout report);
    }

    static {
        // The typesetter would write a few lines of timings to the console for each report.
        XRLog.listRegisteredLoggers().forEach(logger -> XRLog.setLevel(logger, Level.WARNING));
    }

    private PdfReport() {}

    public static Download of(Report report) {
        try {
            byte[] pdf = typeset(Templates.printout(new Printout(report)).render(), Release.VERSION);
            return new Download("pdf", Download.PDF, out -> out.write(pdf));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static byte[] typeset(String page, String release) throws IOException {
        // A name that starts with a combining stroke would otherwise fuse with the ">" of its tag.
        String safe = page.replace("\u0338", "");
        String printable = Typeface.printable(
                Typeface.prints(safe)
                        ? safe
                        : safe.replace("</h1>", "</h1><p class=\"warning\">" + Typeface.INCOMPLETE + "</p>"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            PdfRendererBuilder builder = new PdfRendererBuilder();
            if (FallbackFont.isNeededFor(printable)) {
                builder.useFont(new PDFontSupplier(FallbackFont.in(document)), FALLBACK, 400, FontStyle.NORMAL, true);
            }
            builder.usePDDocument(document)
                    .useFont(new PDFontSupplier(Typeface.REGULAR.in(document)), FAMILY, 400, FontStyle.NORMAL, true)
                    .useFont(new PDFontSupplier(Typeface.BOLD.in(document)), FAMILY, 700, FontStyle.NORMAL, true)
                    .withProducer("Cordon " + release)
                    .withHtmlContent(printable, null)
                    .toStream(out)
                    .run();
        }
        return out.toByteArray();
    }
}
