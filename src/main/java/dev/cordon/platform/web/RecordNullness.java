package dev.cordon.platform.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;

/**
 * Carries JSpecify's nullness, which the scanner does not read, into the schemas of records. A {@code @Nullable}
 * component may be null or absent, and any other is required. A request's component that is {@code @Nullable} only so
 * that its absence can be refused in words says {@code @Schema(required = true)}.
 */
final class RecordNullness {
    private final Map<String, Schema> named;
    private final Set<Schema> marked = Collections.newSetFromMap(new IdentityHashMap<>());

    RecordNullness(Map<String, Schema> named) {
        this.named = named;
    }

    /** Marks the schema that was made from this type, and every schema within it. */
    void mark(AnnotatedType type, Schema schema) {
        mark(type, schema, Map.of());
    }

    /** Walks the type and its schema side by side, since a schema's name does not say which record it came from. */
    private void mark(AnnotatedType declared, Schema reference, Map<Type, AnnotatedType> variables) {
        AnnotatedType type = variables.getOrDefault(declared.getType(), declared);
        Schema schema = resolved(reference);
        List<AnnotatedType> arguments = arguments(type).stream()
                .map(argument -> variables.getOrDefault(argument.getType(), argument))
                .toList();
        Type raw = type.getType() instanceof ParameterizedType generic ? generic.getRawType() : type.getType();
        if (raw instanceof Class<?> record && record.isRecord()) {
            if (schema.getProperties() != null && marked.add(schema)) {
                Map<Type, AnnotatedType> bound = new HashMap<>();
                for (int at = 0; at < arguments.size(); at++) {
                    bound.put(record.getTypeParameters()[at], arguments.get(at));
                }
                markComponents(record, schema, bound);
            }
        } else if (!arguments.isEmpty()) {
            AnnotatedType element = arguments.get(arguments.size() - 1);
            if (schema.getItems() != null) {
                schema.setItems(markedValue(element, schema.getItems(), variables));
            } else if (schema.getAdditionalPropertiesSchema() != null) {
                schema.setAdditionalPropertiesSchema(
                        markedValue(element, schema.getAdditionalPropertiesSchema(), variables));
            }
        }
    }

    private void markComponents(Class<?> record, Schema schema, Map<Type, AnnotatedType> variables) {
        for (RecordComponent component : record.getRecordComponents()) {
            String name = component.getName();
            AnnotatedType type = component.getAnnotatedType();
            Schema property = schema.getProperties().get(name);
            if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                markComponents(component.getType(), schema, variables);
            } else if (property != null) {
                if (schema.getRequired() != null && schema.getRequired().contains(name)) {
                    mark(type, property, variables);
                } else {
                    schema.addProperty(name, markedValue(type, property, variables));
                    if (!type.isAnnotationPresent(Nullable.class)) {
                        schema.addRequired(name);
                    }
                }
            }
        }
    }

    private Schema markedValue(AnnotatedType type, Schema schema, Map<Type, AnnotatedType> variables) {
        mark(type, schema, variables);
        return type.isAnnotationPresent(Nullable.class) ? orNull(schema) : schema;
    }

    private static Schema orNull(Schema schema) {
        if (schema.getRef() == null && schema.getEnumeration() == null && schema.getType() != null) {
            return schema.getType().contains(SchemaType.NULL) ? schema : schema.addType(SchemaType.NULL);
        }
        // A reference or a list of choices would refuse null whatever the type beside it says.
        String description = schema.getDescription();
        return OASFactory.createSchema()
                .description(description)
                .addAnyOf(schema.description(null))
                .addAnyOf(OASFactory.createSchema().addType(SchemaType.NULL));
    }

    private static List<AnnotatedType> arguments(AnnotatedType type) {
        if (type instanceof AnnotatedParameterizedType generic) {
            return List.of(generic.getAnnotatedActualTypeArguments());
        }
        return type instanceof AnnotatedArrayType array ? List.of(array.getAnnotatedGenericComponentType()) : List.of();
    }

    private Schema resolved(Schema schema) {
        String reference = schema.getRef();
        return reference == null
                ? schema
                : named.getOrDefault(reference.substring(reference.lastIndexOf('/') + 1), schema);
    }
}
