package dev.cordon.format.internal;

import dev.cordon.format.internal.csv.CsvFormat;
import dev.cordon.format.internal.dimacs.DimacsFormat;
import dev.cordon.format.internal.document.DocumentFormat;
import dev.cordon.format.internal.foreign.ForeignText;
import dev.cordon.format.internal.geojson.GeoJsonFormat;
import dev.cordon.format.internal.geopackage.GeoPackageFormat;
import dev.cordon.format.internal.graphml.GraphMlFormat;
import dev.cordon.format.internal.gtfs.GtfsFormat;
import dev.cordon.format.internal.lines.CompanionTables;
import dev.cordon.format.internal.nodelink.NodeLinkFormat;
import dev.cordon.format.internal.osm.OsmFormat;
import dev.cordon.format.internal.shapefile.ShapefileFormat;
import dev.cordon.format.internal.tntp.TntpFormat;
import dev.cordon.format.internal.xlsx.XlsxFormat;
import java.util.List;

/** Every format that Cordon reads. */
public final class Formats {
    /**
     * In the order in which they are asked. Those that look at bytes come first, since the first to ask for text has the
     * remaining binary files left out. Any text is a table of some kind, so that comes last.
     */
    public static final List<FormatReader> ALL = List.of(
            new XlsxFormat(),
            new GtfsFormat(),
            new ShapefileFormat(),
            new GeoPackageFormat(),
            new OsmFormat(),
            new ForeignText(),
            new CompanionTables(),
            new TntpFormat(),
            new GraphMlFormat(),
            new GeoJsonFormat(),
            new NodeLinkFormat(),
            new DocumentFormat(),
            new DimacsFormat(),
            new CsvFormat());

    private Formats() {}
}
