package dev.cordon.platform.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The statuses with which an API route refuses, beyond those that {@link RefusalStatuses} gives every route of its
 * shape. It only describes. An {@code @APIResponse} would take the place of the reply that the return type gives.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AlsoRefuses {
    int[] value();
}
