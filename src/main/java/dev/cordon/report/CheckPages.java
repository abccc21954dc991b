package dev.cordon.report;

import dev.cordon.planning.report.ReportCheck;
import dev.cordon.planning.report.Verdict;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.web.Form;
import dev.cordon.platform.web.Responses;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Checks an uploaded JSON report. */
@Path("/reports/check")
class CheckPages {
    @CheckedTemplate(basePath = "report")
    static class Templates {
        static native TemplateInstance check(Form form, @Nullable Verdict verdict);
    }

    @GET
    public Response form() {
        return Responses.page(Templates.check(new Form(), null));
    }

    /** Answers with the verdict itself: it is not stored, so there is nowhere to redirect to. */
    @POST
    public Response check(@RestForm @Nullable FileUpload file) throws IOException {
        try {
            if (file == null) {
                throw Refusal.invalid("file", "There is no file. Choose a JSON report.");
            }
            return Responses.page(Templates.check(new Form(), ReportCheck.of(file.uploadedFile())));
        } catch (Refusal refusal) {
            return Responses.refused(refusal, Templates.check(new Form().refused(refusal), null));
        }
    }
}
