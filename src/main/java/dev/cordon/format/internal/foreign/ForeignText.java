package dev.cordon.format.internal.foreign;

import dev.cordon.format.internal.Contents;
import dev.cordon.format.internal.FormatReader;
import dev.cordon.format.internal.text.TextFile;
import java.io.IOException;
import java.util.List;

/** Takes the text files in {@link ForeignFormats}, before they could be misread as tables. */
public final class ForeignText implements FormatReader {
    @Override
    public List<String> names() {
        return List.of();
    }

    @Override
    public void find(Contents contents) throws IOException {
        for (TextFile file : contents.takeText(
                this, text -> ForeignFormats.ofText(text.head()).isPresent())) {
            contents.skip(file.name(), ForeignFormats.ofText(file.head()).orElseThrow());
        }
    }
}
