package dev.cordon.platform.web;

import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Mapper;
import io.quarkus.qute.ResolutionContext;
import io.quarkus.qute.ValueResolver;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Finds a template's variable that was declared outside the loop, tag or {@code let} that uses it. Qute finds the same
 * one, but first asks each of its two hundred resolvers at every level on the way out.
 */
@EngineConfiguration
public class OuterNames implements ValueResolver {
    /** Just after Qute's own resolver for the innermost variables. */
    private static final int PRIORITY = 14;

    @Override
    public int getPriority() {
        return PRIORITY;
    }

    @Override
    public boolean appliesTo(EvalContext name) {
        return name.getBase() == name.resolutionContext().getData()
                && name.getParams().isEmpty()
                && declaring(name) != null;
    }

    @Override
    public CompletionStage<Object> resolve(EvalContext name) {
        return Objects.requireNonNull(declaring(name)).getAsync(name.getName());
    }

    /** Null also where an object lies on the way, since Qute would look for the name among its properties. */
    private static @Nullable Mapper declaring(EvalContext name) {
        for (ResolutionContext level = name.resolutionContext(); level != null; level = level.getParent()) {
            if (level.getData() instanceof Mapper variables) {
                if (variables.appliesTo(name.getName())) {
                    return variables;
                }
            } else if (level.getData() != null) {
                return null;
            }
        }
        return null;
    }
}
