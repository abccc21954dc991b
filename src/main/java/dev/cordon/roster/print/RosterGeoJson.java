package dev.cordon.roster.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.cordon.download.Download;
import dev.cordon.download.GeoJsonHeader;
import dev.cordon.planning.place.Spot;
import dev.cordon.platform.Refusal;
import dev.cordon.roster.Duty;
import dev.cordon.roster.OpenRoster;
import dev.cordon.roster.Roster;
import dev.cordon.roster.Shift;
import dev.cordon.roster.Step;
import java.io.IOException;
import java.io.OutputStream;
import java.time.format.DateTimeFormatter;

/** A roster as GeoJSON: a point for each post, where its crew is to go. */
public record RosterGeoJson(OpenRoster roster) {
    private static final JsonFactory FACTORY = new JsonFactory();

    public static Download of(OpenRoster roster) {
        if (!roster.result().network().hasCoordinates()) {
            throw Refusal.conflict(
                    "This roster's network has no coordinates, so it has no GeoJSON. Download another format.");
        }
        return new Download("geojson", Download.GEOJSON, new RosterGeoJson(roster)::write);
    }

    private void write(OutputStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeStringField("name", roster.row().title());
            GeoJsonHeader.write(roster.result().network(), json);
            json.writeArrayFieldStart("features");
            for (Shift shift : roster.shifts()) {
                for (Duty duty : shift.duties()) {
                    for (Step post : duty.posts()) {
                        feature(shift, duty.crewName(), post, json);
                    }
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private void feature(Shift shift, String crew, Step post, JsonGenerator json) throws IOException {
        Briefing to = Briefing.to(shift.names(), post.element());
        Spot spot = to.spot();
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeFieldName("geometry");
        if (spot == null) {
            json.writeNull();
        } else {
            json.writeStartObject();
            json.writeStringField("type", "Point");
            json.writeFieldName("coordinates");
            json.writeArray(new double[] {spot.x(), spot.y()}, 0, 2);
            json.writeEndObject();
        }
        json.writeObjectFieldStart("properties");
        json.writeNumberField("number", shift.number());
        json.writeStringField("shift", shift.name());
        json.writeStringField("start", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(post.start()));
        json.writeStringField("end", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(post.end()));
        json.writeStringField("crew", crew.isEmpty() ? null : crew);
        json.writeStringField("element", shift.result().network().elementId(post.element()));
        json.writeStringField("place", shift.names().place(post.element()));
        if (roster.row().seeded()) {
            json.writeStringField("warning", Roster.SEEDED);
        }
        json.writeEndObject();
        json.writeEndObject();
    }
}
