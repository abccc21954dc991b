package dev.cordon.platform;

import java.sql.SQLException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.transaction.xa.XAException;
import org.jspecify.annotations.Nullable;

/** Recognises the failures that come from Cordon's surroundings, however many layers have wrapped them. */
public final class Failures {
    /** PostgreSQL's states for a broken connection, a server that stops or starts, and one that is full. */
    private static final String AWAY = "08...|57P0[123]|53300";

    private Failures() {}

    /** Whether the database could not be reached, so that the same step may work later. */
    public static boolean databaseAway(@Nullable Throwable failure) {
        return anyCause(failure, Failures::isLostConnection);
    }

    public static boolean outOfMemory(Throwable failure) {
        return anyCause(failure, OutOfMemoryError.class::isInstance);
    }

    /** The fix for too little memory, as a sentence. */
    public static String moreMemory() {
        return "Ask your administrator to start Cordon with more than its %d MB (Java's option -Xmx)."
                .formatted(Runtime.getRuntime().maxMemory() >> 20);
    }

    private static boolean isLostConnection(Throwable cause) {
        if (cause instanceof SQLException sql) {
            // The pool gives no state when it has no connection to give, or has closed a broken one.
            return sql.getSQLState() == null
                    ? sql.getCause() == null
                    : sql.getSQLState().matches(AWAY);
        }
        return cause instanceof XAException && cause.getCause() == null;
    }

    private static boolean anyCause(@Nullable Throwable failure, Predicate<Throwable> test) {
        return anyCause(failure, test, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    private static boolean anyCause(@Nullable Throwable failure, Predicate<Throwable> test, Set<Throwable> seen) {
        return failure != null
                && seen.add(failure)
                && (test.test(failure)
                        || anyCause(failure.getCause(), test, seen)
                        || Stream.of(failure.getSuppressed()).anyMatch(other -> anyCause(other, test, seen)));
    }
}
