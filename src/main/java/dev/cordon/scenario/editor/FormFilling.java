package dev.cordon.scenario.editor;

import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Search;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Numbers;
import dev.cordon.network.NetworkVersion;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Definition.FamilyChoice;
import dev.cordon.planning.definition.Definition.Source;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.planning.definition.HiddenParts;
import dev.cordon.planning.place.NodeText;
import dev.cordon.planning.question.Facts;
import dev.cordon.platform.text.Wording;
import dev.cordon.platform.web.Form;
import dev.cordon.scenario.Scenario;
import java.math.BigDecimal;
import java.util.List;

/** What the editor's form holds at first: a saved scenario, or sensible guesses for a new one. */
final class FormFilling {
    private FormFilling() {}

    static Form forNew(Purpose purpose, NetworkVersion version, NetworkData network) {
        boolean listed = network.linkCount() == 0;
        NodeText nodes = new NodeText(network, "");
        Form form = purpose.choose(new Form()
                .with("family.type", (listed ? FamilyType.SETS : FamilyType.PATHS).key())
                .with("family.sources", nodes.write(version.sourceList()))
                .with("family.targets", nodes.write(version.targetList()))
                .with("level", "on")
                .with("method", "auto")
                .with((listed ? "nodes." : "links.") + Quantity.INSPECTION_COST.key(), QuantityField.CONSTANT));
        // A cost would turn the chance of catching into a question about money, which nobody has asked yet.
        QuantityField.all(form, network)
                .filter(field -> purpose != Purpose.GUARD || field.quantity() != Quantity.COST)
                .forEach(QuantityField::guess);
        return form;
    }

    static Form forSaved(Scenario scenario, Definition saved, NetworkData network) {
        Definition definition = HiddenParts.restored(saved);
        boolean tableDeclined = definition.question().takesRequirements()
                && definition.requirements().isEmpty();
        FamilyChoice family = definition.family();
        NodeText nodes = new NodeText(network, "");
        Form form = new Form()
                .with("name", scenario.name)
                .with("revision", scenario.revision)
                .with("purpose", Purpose.of(definition).key())
                .with("currency", definition.currency())
                .with("family.type", family.type().key())
                .with("family.sources", nodes.write(family.sources()))
                .with("family.targets", nodes.write(family.targets()))
                .with("family.root", nodes.write(family.root().isEmpty() ? List.of() : List.of(family.root())))
                .with("family.terminals", nodes.write(family.terminals()))
                .with("family.table", family.table())
                .with(
                        "family.hours",
                        family.hours() == null ? "" : family.hours().text())
                .with("family.among", nodes.write(family.among()))
                .with("family.ordered", family.ordered() ? "on" : "")
                .with("question.type", definition.question().key())
                .with("keepRequirements", tableDeclined ? "" : "on")
                .with("level", definition.level() || definition.question().searches() ? "on" : "")
                .with("method", Wording.word(definition.method()));
        definition.parameters().forEach((parameter, value) -> {
            // What was assumed stays empty, and so remains an assumption until the user types it.
            if (!definition.assumed().contains(parameter.field()) && !Facts.playsNoPart(definition, parameter)) {
                form.with(parameter.field(), Numbers.format(value));
            }
        });
        if (!definition.search().equals(Search.DEFAULT)) {
            double percent = BigDecimal.valueOf(definition.search().gap())
                    .movePointRight(2)
                    .doubleValue();
            form.with("search.gap", Numbers.format(percent))
                    .with("search.seconds", Numbers.format(definition.search().seconds()));
        }
        QuantityField.all(form, network).forEach(field -> {
            Source source =
                    (field.part().equals("links") ? definition.links() : definition.nodes()).get(field.quantity());
            if (source != null && source.countsVehicles()) {
                VehicleFields.fill(form, source);
            } else if (source != null) {
                field.fill(source, definition.assumed().contains(field.name()));
            }
        });
        new ExceptionRows(form, definition).turnTo(0, network);
        return form;
    }
}
