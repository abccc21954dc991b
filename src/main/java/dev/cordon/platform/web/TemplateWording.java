package dev.cordon.platform.web;

import dev.cordon.platform.text.Wording;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.util.List;

/** Lets templates write {@code {value.rounded}} for the methods of {@link Wording}. */
@TemplateExtension
final class TemplateWording {
    private TemplateWording() {}

    static String rounded(Number number) {
        return Wording.rounded(number);
    }

    static String twoDecimals(Number price) {
        return Wording.twoDecimals(price);
    }

    static String percent(Number probability) {
        return Wording.percent(probability);
    }

    static String svgLength(Number share) {
        return Wording.svgLength(share);
    }

    static String counted(Number count, String noun) {
        return Wording.counted(count, noun);
    }

    static String readable(Instant time) {
        return Wording.readable(time);
    }

    static String joined(List<String> parts) {
        return Wording.joined(parts);
    }

    static String word(Enum<?> constant) {
        return Wording.word(constant);
    }

    static RawString asTime(Instant time) {
        return new RawString("<time datetime=\"" + time + "\">" + Wording.readable(time) + "</time>");
    }
}
