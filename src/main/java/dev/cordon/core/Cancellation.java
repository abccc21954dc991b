package dev.cordon.core;

import java.util.function.Supplier;

/**
 * The monitor of whatever the current thread computes, for long loops that are reached through calls without one, such as
 * a family's {@code cheapest} or the validation of a table.
 */
public final class Cancellation {
    private static final ThreadLocal<Monitor> CURRENT = ThreadLocal.withInitial(() -> Monitor.NONE);

    private Cancellation() {}

    /** Runs the work under this monitor as well as the thread's present one. */
    public static <T> T during(Monitor monitor, Supplier<T> work) {
        Monitor outer = CURRENT.get();
        CURRENT.set(() -> monitor.cancelled() || outer.cancelled());
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Puts the thread under this monitor from now on. */
    public static void watch(Monitor monitor) {
        CURRENT.set(monitor);
    }

    /** The thread's monitor, to hand to what takes one. */
    public static Monitor monitor() {
        return CURRENT.get();
    }

    /** As {@link Monitor#checkpoint()}. */
    public static void checkpoint() {
        CURRENT.get().checkpoint();
    }
}
