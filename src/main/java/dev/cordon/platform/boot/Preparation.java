package dev.cordon.platform.boot;

import io.quarkus.vertx.http.HttpServerStart;
import jakarta.enterprise.event.ObservesAsync;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.hibernate.grammars.hql.HqlParser;
import org.hibernate.query.hql.internal.HqlParseTreeBuilder;

/** Slow first steps that need no database, each on a thread of its own. Cordon works the same without them. */
final class Preparation {
    /** Shaped like the queries of the first pages, since the parser keeps what it has worked out for each shape. */
    private static final String[] QUERIES = {
        "select count(*) from a.B",
        "select a, b.c from B b join A a on a.id = b.d left join C c on c.e = a.id where b.f = ?1 and b.g > ?2 order by c.h",
        "from A e where e.b in (select m.b from M m where m.c = :c) and b = :b order by d desc nulls last, id"
    };

    private Preparation() {}

    /** Quarkus builds its beans, routes and Hibernate's model when this class is initialised, and reads no setting yet. */
    static void startFramework() {
        start("prepare-framework", () -> {
            try {
                Class.forName("io.quarkus.runner.ApplicationImpl");
            } catch (ClassNotFoundException startedFromAnEditor) {
                // Quarkus generates the class later.
            }
        });
    }

    /** Hibernate's parser takes half a second over its first query. The sign-in page needs none, and comes first. */
    static void startQueryParser(@ObservesAsync HttpServerStart serving) {
        start("prepare-parser", () -> {
            HqlParseTreeBuilder builder = HqlParseTreeBuilder.INSTANCE;
            for (String query : QUERIES) {
                HqlParser parser = builder.buildHqlParser(query, builder.buildHqlLexer(query));
                parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
                parser.statement();
            }
        });
    }

    private static void start(String name, Runnable step) {
        Thread thread = new Thread(step, name);
        thread.setDaemon(true);
        thread.start();
    }
}
