package dev.cordon.roster;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.cordon.download.Download;
import dev.cordon.download.GeoJsonHeader;
import dev.cordon.planning.place.Spot;
import dev.cordon.platform.Refusal;
import dev.cordon.roster.OpenRoster.Post;
import dev.cordon.roster.OpenRoster.Shift;
import java.io.IOException;
import java.io.OutputStream;
import java.time.format.DateTimeFormatter;

/** A roster as GeoJSON: a point for each place of each shift, where its crew is to go. */
record RosterGeoJson(OpenRoster roster) {
    private static final JsonFactory FACTORY = new JsonFactory();

    static Download of(OpenRoster roster) {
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
                for (Post post : roster.posts(shift)) {
                    feature(shift, post, json);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private void feature(Shift shift, Post post, JsonGenerator json) throws IOException {
        Briefing to = Briefing.to(roster.names(), post.element());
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
        json.writeStringField("start", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(shift.start()));
        json.writeStringField("end", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(shift.end()));
        json.writeStringField("crew", post.crew().isEmpty() ? null : post.crew());
        json.writeStringField("element", roster.result().network().elementId(post.element()));
        json.writeStringField("place", to.place());
        if (roster.row().seeded()) {
            json.writeStringField("warning", Roster.SEEDED);
        }
        json.writeEndObject();
        json.writeEndObject();
    }
}
