package dev.cordon.format.internal.osm;

import dev.cordon.format.SourceFile;
import dev.cordon.format.internal.Contents;
import dev.cordon.format.internal.FormatReader;
import dev.cordon.format.internal.Upload;
import dev.cordon.format.internal.text.TextFile;
import java.io.IOException;
import java.util.List;

/** OpenStreetMap extracts. PBF is told by its bytes and XML by its text, so this is the last to look at bytes. */
public final class OsmFormat implements FormatReader {

    @Override
    public List<String> names() {
        return List.of("osm");
    }

    @Override
    public void find(Contents contents) throws IOException {
        for (SourceFile file : contents.untaken()) {
            if (PbfExtract.recognises(Upload.start(file, 16))) {
                contents.take(file);
                add(file.name(), new PbfExtract(file.path()), contents);
            }
        }
        for (TextFile file : contents.takeText(this, XmlExtract::recognises)) {
            add(file.name(), new XmlExtract(file), contents);
        }
    }

    private static void add(String name, Extract extract, Contents contents) {
        contents.addNetwork("osm", name, () -> new OsmReader(name, extract, contents.reading()).read());
    }
}
