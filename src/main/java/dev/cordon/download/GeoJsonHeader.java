package dev.cordon.download;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cordon.format.NetworkData;
import java.io.IOException;

/** What a GeoJSON file says about the network whose coordinates it uses. */
public final class GeoJsonHeader {
    private GeoJsonHeader() {}

    /**
     * Writes members of a FeatureCollection. Readers take GeoJSON to be in degrees unless it has the {@code crs} member of
     * the format's first edition, so a system without a name is given as an engineering one, which lies nowhere on earth.
     */
    public static void write(NetworkData network, JsonGenerator json) throws IOException {
        if (!network.credit().isEmpty()) {
            json.writeStringField("attribution", network.credit());
        }
        String crs = network.crs();
        if (network.inDegrees()) {
            return;
        }
        json.writeStringField("note", "The coordinates are the network's own, and not longitude and latitude.");
        json.writeObjectFieldStart("crs");
        json.writeStringField("type", "name");
        json.writeObjectFieldStart("properties");
        json.writeStringField(
                "name",
                crs.isEmpty()
                        ? "LOCAL_CS[\"Unknown\",UNIT[\"unknown\",1]]"
                        : crs.replaceFirst("^(EPSG|ESRI):", "urn:ogc:def:crs:$1::"));
        json.writeEndObject();
        json.writeEndObject();
    }
}
