package dev.cordon.team;

import dev.cordon.platform.Form;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** The forms that rename and copy the thing whose page is at {@code path}. They post to path/rename and path/copy. */
public record Filing(String kind, String name, String path) {

    @CheckedTemplate(basePath = "team")
    static class Templates {
        static native TemplateInstance rename(Filing thing, Form form);

        static native TemplateInstance copy(Filing thing, Form form);
    }

    public TemplateInstance rename(Form form) {
        return Templates.rename(this, form);
    }

    public TemplateInstance copy(Form form) {
        return Templates.copy(this, form);
    }
}
