package dev.cordon.planning.place;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.format.NetworkBuilder;
import dev.cordon.format.NetworkData;
import java.text.Normalizer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NodeTextTest {
    @ParameterizedTest
    @EnumSource(Normalizer.Form.class)
    void idsAndLabelsAreFoundInAnyNormalForm(Normalizer.Form form) {
        String[] ids = {"Z\u00fcrich", "Gene\u0300ve", "\uff21\u00e9"};
        NetworkBuilder builder = NetworkData.builder();
        for (String id : ids) {
            builder.node(id);
        }
        builder.label(builder.node("4"), "Li\u00e8ge");
        NodeText names = new NodeText(builder.build(), "nodes");
        for (String id : ids) {
            assertThat(names.id(Normalizer.normalize(id, form))).isEqualTo(id);
        }
        assertThat(names.id(Normalizer.normalize("Li\u00e8ge", form))).isEqualTo("4");
    }
}
